export const SHELL_LANGUAGE = /^(?:bash|sh|shell|zsh|console|terminal|!)$/;
