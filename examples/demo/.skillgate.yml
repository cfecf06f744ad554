# The config at the repository's root ignores this folder. This one takes its place when the folder is named.
extends: [recommended]
