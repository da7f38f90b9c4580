import { decodePayload } from '#protocol/links/payload.ts';
import { splitLink } from '#protocol/links/prefix.ts';
import { LinkError } from '#protocol/links/types.ts';

/** The name that a code claims. Its hash is checked once it is opened, by code that loads then. */
export function nameIn(text: string): string {
  try {
    const { fn, ln } = decodePayload(splitLink(text).payload);

    return fn && ln ? `${fn} ${ln}` : '';
  } catch (error) {
    if (error instanceof LinkError) return '';
    throw error;
  }
}
