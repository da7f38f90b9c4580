import type { RapidTestKind } from '../results/codes.ts';
import { LinkError } from './types.ts';

const LETTERS: Record<RapidTestKind, string> = { antigen: 's', 'rapid-pcr': 'p' };

/** Only the antigen host may have a slash before the query. */
const ORIGINAL = /^https:\/\/(?:(s)\.coronawarn\.app\/?|(p)\.coronawarn\.app)\?v=1#/i;
const SELF_HOSTED = /^https?:\/\/[^\s/?#]+(?:\/[^\s?#]*)?\/([sp])\?v=1#/;
const APP_URL = /^https?:\/\/[^\s/?#]+(?:\/[^\s?#]*)?$/;

/** Everything before the payload: for the app at `appUrl`, or else for the original hosts. */
export function linkPrefix(kind: RapidTestKind, appUrl: string | undefined): string {
  const letter = LETTERS[kind];
  if (!letter) throw new LinkError('prefix', 'kind must be "antigen" or "rapid-pcr".');
  if (appUrl === undefined) return `https://${letter}.coronawarn.app?v=1#`;

  if (!APP_URL.test(appUrl)) {
    throw new LinkError('prefix', 'appUrl must be an http(s) URL without a query or fragment.');
  }

  return `${appUrl.replace(/\/$/, '')}/${letter}?v=1#`;
}

export function looksLikeLabLink(text: string): boolean {
  return /^https:\/\/localhost\/?\?/i.test(text);
}

/** Whether a text is meant as a test's code, be it sound or not. */
export function looksLikeTestLink(text: string): boolean {
  return looksLikeLabLink(text) || ORIGINAL.test(text) || SELF_HOSTED.test(text);
}

export function splitLink(text: string): { kind: RapidTestKind; payload: string } {
  const original = ORIGINAL.exec(text);
  const match = original ?? SELF_HOSTED.exec(text);
  if (!match) throw new LinkError('prefix', 'This does not start like a test link.');

  // The original app recognises its prefix in any case, and then fails to decode the link.
  if (original && original[0] !== original[0].toLowerCase()) {
    throw new LinkError('encoding', 'The start of the link must be in lower case.');
  }

  return {
    kind: match[1] === LETTERS.antigen ? 'antigen' : 'rapid-pcr',
    payload: text.slice(match[0].length),
  };
}
