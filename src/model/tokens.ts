import { once } from '../base/lazy.js';
import type { Component } from './types.js';

export interface Tokens {
  /** The name and description, which are in the model's context in every conversation. */
  listing: number;
  /** The body, which joins them when the skill is used. */
  loaded: number;
}

const tokenx = once(() => require('tokenx') as typeof import('tokenx'));
const estimateTokenCount = (text: string): number => tokenx().estimateTokenCount(text);

export function listedText(component: Component): string {
  return [component.description, component.data?.text('when_to_use')].filter(Boolean).join(' ');
}

export function bodyTokens({ file }: Component): number {
  return estimateTokenCount(file.markdown.body);
}

/** Estimates. A manual-only skill is not listed. */
export function tokensOf(component: Component): Tokens {
  const listing = component.isManualOnly ? 0 : estimateTokenCount(`${component.name}: ${listedText(component)}`);
  return { listing, loaded: bodyTokens(component) };
}
