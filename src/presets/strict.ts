import { type Preset, setAll } from './preset.js';

export const strict: Preset = {
  name: 'strict',
  summary:
    'A team style guide. Advice becomes warnings. Names are verb-noun or gerund, descriptions have 30-200 words, bodies at most 2,000, no dated or per-run value stands early in a body, and review dates hold.',
  rules: {
    ...setAll(
      `naming.vague naming.style description.trigger description.vague description.overlap description.listing-budget
       structure.standard-frontmatter-fields structure.tools structure.license structure.scripts-self-contained
       voice.imperative voice.hedging voice.description-person voice.shouting references.unused-file security.remote-exec
       security.side-effects agent.fields command.fields output-style.coding-instructions substitution.*
       policy.review-date`,
      'warning',
    ),
    'description.length': { minWords: 30, maxWords: 200 },
    'structure.body-size': { severity: 'warning', maxWords: 2000 },
    'policy.pattern': {
      forbid: [
        {
          pattern: String.raw`\b20\d\d-[01]\d-[0-3]\d\b|\$\{CLAUDE_SESSION_ID\}|\$\(date\b|!\x60date\b`,
          firstLines: 10,
          severity: 'warning',
          message: 'A value that changes, this early in the body, defeats prompt caching.',
          help: 'Move it to the end.',
        },
      ],
    },
  },
};
