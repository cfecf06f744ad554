import type { Span } from '../../base/span.js';

// Some keys only say whose account a request is for. Vendors design them to be sent to every browser or app.

/** Stripe, Clerk, Mapbox and Langfuse; Supabase; PostHog; Stytch; Datadog; RevenueCat; Statsig. */
const PUBLIC_OPENING =
  /^(?:pk[_.-]|sb_publishable_|phc_|public-token-|pub[\da-f]{32}$|(?:appl|goog)_[A-Za-z]{27}$|client-[A-Za-z\d]{43}$)/;
const PRIVILEGED_NAME = /admin|secret|private|write|master|server|passw/i;

interface PublicUse {
  value: RegExp;
  /** What stands right before the key. */
  before: RegExp;
  /** What stands a few lines around it. */
  near?: RegExp;
}

const HEX_KEY = /^[\da-f]{32}(?![\w-])/;
const GOOGLE_KEY = /^AIza/;

/** Keys whose shape does not tell. The same shape opens a paid API or an admin's account elsewhere. */
const PUBLIC_USES: PublicUse[] = [
  // A search request to Algolia, and the settings of its DocSearch widget.
  { value: HEX_KEY, before: /algolia-api-key\W{1,5}$/i, near: /\/indexes\/[^\s/]{1,100}\/quer(?:y|ies)\b/ },
  { value: HEX_KEY, before: /\bapiKey\W{1,5}$/, near: /^(?=.*\bappId\b).*\bindexName\b/s },
  // Firebase's settings for a web or Android app, and a map in a page.
  { value: GOOGLE_KEY, before: /(?:\b|firebase_)api_?key\W{1,5}$/i, near: /auth_?domain|\.firebaseapp\.com/i },
  { value: GOOGLE_KEY, before: /"current_key"\W{1,5}$/ },
  { value: GOOGLE_KEY, before: /\/maps\/(?:api\/js|embed\/v1\/\w{1,20})\?\S{0,200}$/ },
  // The address that an app reports its errors to, in Sentry's older form.
  { value: HEX_KEY, before: /:\/\/[\da-f]{32}:$/, near: /@[\w.-]{0,60}sentry[\w.-]{0,60}\/\d/ },
  // A widget's id in the tag that loads the widget, such as an analytics beacon.
  { value: /^[\da-f-]{20,40}$/i, before: /<script\b[^<>]{0,300}\sdata-[^<>]{1,100}$/ },
];
const NEARBY = 400;

/** Supabase's token for visitors who are not signed in, and those that every local install of it shares. */
function isAnonymousJwt(value: string): boolean {
  if (!value.startsWith('eyJ')) return false;
  const claims = Buffer.from(value.split('.')[1] ?? '', 'base64url').toString();
  return /"role": ?"anon"|"iss": ?"supabase-demo"/.test(claims);
}

/** Whether the key at a span is meant to be published. */
export function isPublicKey(text: string, { start, end }: Span): boolean {
  const value = text.slice(start, end);
  if (PUBLIC_OPENING.test(value) || isAnonymousJwt(value)) return true;
  const lead = text.slice(Math.max(0, start - NEARBY), start);
  const name = /([\w-]*)\W{0,9}$/.exec(lead.slice(-60))?.[1] ?? '';
  if (PRIVILEGED_NAME.test(name)) return false;
  const around = lead + text.slice(start, end + NEARBY);
  return PUBLIC_USES.some((use) => use.value.test(value) && use.before.test(lead) && use.near?.test(around) !== false);
}
