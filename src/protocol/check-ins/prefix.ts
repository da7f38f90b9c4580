import { EventCodeError } from './types.ts';

const ORIGINAL = 'https://e.coronawarn.app?v=1#';
const APP_URL = /^https?:\/\/[^\s/?#]+(?:\/[^\s?#]*)?$/;

const PREFIXES = [
  /^https:\/\/e\.coronawarn\.app\/?\?v=1#/i,
  /^https?:\/\/[^\s/?#]+(?:\/[^\s?#]*)?\/e\?v=1#/,

  // Other check-in apps append the payload to a link of their own.
  /^https:\/\/[^\s#]+#\S*\/CWA1\//,
];

/** Everything before the payload: for the app at `appUrl`, or else for the original host. */
export function eventPrefix(appUrl: string | undefined): string {
  if (appUrl === undefined) return ORIGINAL;

  if (!APP_URL.test(appUrl)) {
    throw new EventCodeError(
      'prefix',
      'appUrl must be an http(s) URL without a query or fragment.',
    );
  }

  return `${appUrl.replace(/\/$/, '')}/e?v=1#`;
}

/** What follows the prefix, if the text starts like an event's link. */
export function eventPayloadIn(text: string): string | undefined {
  for (const prefix of PREFIXES) {
    const match = prefix.exec(text);
    if (match) return text.slice(match[0].length);
  }

  return undefined;
}
