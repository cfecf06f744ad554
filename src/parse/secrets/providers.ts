import { once } from '../../base/lazy.js';
import { type Span, spanOfMatch } from '../../base/span.js';
import { escapeRegExp } from '../../base/words.js';

export interface Provider {
  name: string;
  /** How its keys start. Nothing else runs until one of these is seen. */
  openings: string[];
  /** Finds whole keys in a stretch of text that starts at an opening. */
  find(text: string): Span[];
}

interface SecretlintRule {
  meta: { id: string };
  create(context: object, options: object): { file(source: object): void };
}

const secretlintRules = once(
  () => (require('@secretlint/secretlint-rule-preset-recommend') as { rules: SecretlintRule[] }).rules,
);

/** Runs one of secretlint's rules directly. Its engine would obey a disable comment and print the secret. */
function bySecretlint(name: string, id: string, openings: string): Provider {
  const find = (content: string): Span[] => {
    const spans: Span[] = [];
    const report = ({ range: [start, end] }: { range: [number, number] }): number => spans.push({ start, end });
    const rule = secretlintRules().find(({ meta }) => meta.id === `@secretlint/secretlint-rule-${id}`);
    if (!rule) throw new Error(`secretlint has no rule for ${id}`);
    rule.create({ createTranslator: () => (): string => '', report }, {}).file({ content, ext: '.txt', filePath: '' });
    return spans;
  };
  return { name, openings: openings.split(' '), find };
}

function byPattern(name: string, openings: string, rest: string): Provider {
  const pattern = once(
    () => new RegExp(`^(?:${openings.split(' ').map(escapeRegExp).join('|')})${rest}(?![\\w-])`, 'g'),
  );
  return {
    name,
    openings: openings.split(' '),
    find: (text) => [...text.matchAll(pattern())].map((match) => spanOfMatch(match)),
  };
}

export const PROVIDERS: Provider[] = [
  bySecretlint('a GitHub token', 'github', 'ghp_ gho_ ghu_ ghs_ ghr_ github_pat_'),
  bySecretlint('a GitLab token', 'gitlab', 'glpat-'),
  bySecretlint('a Slack token', 'slack', 'xoxb- xoxp- xoxa- xoxo- xoxr- xapp-'),
  bySecretlint('an npm token', 'npm', 'npm_'),
  bySecretlint('a SendGrid key', 'sendgrid', 'SG.'),
  bySecretlint('a Shopify token', 'shopify', 'shppa_ shpca_ shpat_ shpss_'),
  bySecretlint('a Linear key', 'linear', 'lin_api_'),
  bySecretlint('a Notion token', 'notion', 'ntn_'),
  bySecretlint('a Groq key', 'groq', 'gsk_'),
  bySecretlint('a Hugging Face token', 'huggingface', 'hf_'),
  bySecretlint('a Grafana token', 'grafana', 'glc_ glsa_'),
  bySecretlint('a 1Password token', '1password', 'ops_ey'),
  bySecretlint('a Vault token', 'hashicorp-vault', 'hvs. hvb. hvr.'),
  bySecretlint('a Vercel token', 'vercel', 'vcp_ vci_ vca_ vcr_ vck_'),
  bySecretlint('a Databricks token', 'databricks', 'dapi'),
  bySecretlint('a Docker token', 'docker', 'dckr_pat_'),
  bySecretlint('a Figma token', 'figma', 'figd_'),
  // secretlint lacks these, knows only one of their formats, or takes a short stand-in for one.
  byPattern(
    'a Slack webhook',
    'https://hooks.slack.com/services/T',
    '[A-Z0-9]{7,14}/B[A-Z0-9]{7,14}/[A-Za-z0-9]{20,40}',
  ),
  byPattern('an AWS access key', 'AKIA ASIA', '[A-Z0-9]{16}'),
  byPattern('a Stripe key', 'sk_live_ rk_live_', '[A-Za-z0-9]{24,247}'),
  byPattern('a Stripe test key', 'sk_test_ rk_test_', '[A-Za-z0-9]{60,247}'),
  byPattern('an Anthropic key', 'sk-ant-', '[a-z]{3,5}\\d\\d-[\\w-]{40,200}'),
  byPattern('an OpenRouter key', 'sk-or-v1-', '[\\da-f]{64}'),
  byPattern('an OpenAI key', 'sk-', '(?:(?:proj|svcacct|admin)-[\\w-]{40,250}|[A-Za-z0-9]{48})'),
  byPattern('a Google API key', 'AIza', '[\\w-]{35}'),
  byPattern('a Google OAuth secret', 'GOCSPX-', '[\\w-]{28}'),
  byPattern('a Supabase secret key', 'sb_secret_', '[\\w-]{31}'),
  byPattern('a PyPI token', 'pypi-AgEI', '[\\w-]{50,400}'),
];
