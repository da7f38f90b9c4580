import { fromBase64, fromBase64Url } from '../lib/base64.ts';
import { LinkError } from './types.ts';

export interface Payload {
  fn: string | null;
  ln: string | null;
  dob: string | null;
  timestamp: number | null;
  testid: string | null;
  salt: string | null;
  hash: string | null;
  dgc: boolean;
}

const KEYS = new Set(['fn', 'ln', 'dob', 'timestamp', 'testid', 'salt', 'hash', 'dgc']);

/** Decodes the part after `#`, with the conversions between types that the original app makes. */
export function decodePayload(encoded: string): Payload {
  const fields = new Map(Object.entries(parseObject(decodeBase64(encoded))));

  for (const key of fields.keys()) {
    if (!KEYS.has(key)) {
      throw new LinkError('json', `The link has the unknown key ${JSON.stringify(key)}.`);
    }
  }

  const text = (key: string): string | null => toText(key, fields.get(key));

  return {
    fn: text('fn'),
    ln: text('ln'),
    dob: text('dob'),
    timestamp: toWholeNumber(text('timestamp')),
    testid: text('testid'),
    salt: text('salt'),
    hash: text('hash'),
    dgc: toFlag(text('dgc')),
  };
}

/** Any of `+/=` selects the standard alphabet, so padded base64url with `-` or `_` fails. */
function decodeBase64(encoded: string): Uint8Array {
  const bytes = /[+/=]/.test(encoded) ? fromBase64(encoded) : fromBase64Url(encoded);
  if (!bytes) {
    throw new LinkError('encoding', 'The part after # is neither base64url nor base64.');
  }

  return bytes;
}

function parseObject(bytes: Uint8Array): object {
  let value: unknown;

  try {
    value = JSON.parse(new TextDecoder().decode(bytes));
  } catch (cause) {
    throw new LinkError('json', 'The link does not hold JSON. It may be cut off.', { cause });
  }

  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new LinkError('json', 'The link does not hold a JSON object.');
  }

  return value;
}

function toText(key: string, value: unknown): string | null {
  if (value === undefined || value === null) return null;
  if (typeof value === 'object') throw new LinkError('json', `${key} must be a single value.`);

  return String(value);
}

function toWholeNumber(text: string | null): number | null {
  if (!text) return null;

  const number = /^-?\d+(\.\d+)?$/.test(text) ? Math.trunc(Number(text)) : Number.NaN;
  if (!Number.isSafeInteger(number)) throw new LinkError('json', 'timestamp must be a number.');

  return number;
}

function toFlag(text: string | null): boolean {
  const word = text?.toLowerCase() || 'false';
  if (word !== 'true' && word !== 'false') {
    throw new LinkError('json', 'dgc must be true or false.');
  }

  return word === 'true';
}
