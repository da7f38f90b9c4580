import { type DecodeOptions, decode, type Token, Tokenizer, Type } from 'cborg';
import { CertificateError } from './types.ts';

/** A real certificate is six levels deep and has about 50 items. */
export const MAX_DEPTH = 32;
export const MAX_ITEMS = 10_000;

const content = (next: () => unknown): unknown => next();

const OPTIONS: DecodeOptions = {
  useMaps: true,
  allowIndefinite: true,
  allowUndefined: true,
  coerceUndefinedToNull: true,
  rejectDuplicateMapKeys: true,

  // Date and time as text, as a number, COSE_Sign1, CWT, and a date as text.
  tags: { 0: content, 1: (next) => isoTime(next()), 18: content, 61: content, 1004: content },
};

/** Reads CBOR from a stranger. Maps come as `Map`, and the known tags are dropped. */
export function decodeCbor(bytes: Uint8Array): unknown {
  try {
    return decode(bytes, { ...OPTIONS, tokenizer: new LimitedTokenizer(bytes, OPTIONS) });
  } catch (cause) {
    if (cause instanceof CertificateError) throw cause;

    throw new CertificateError('cbor', "The certificate's CBOR is damaged.", { cause });
  }
}

class LimitedTokenizer extends Tokenizer {
  /** How many items each open container still expects. */
  readonly #open: number[] = [];
  #items = 0;

  override next(): Token {
    const token = super.next();
    const open = this.#open;

    const expected = open.pop();
    if (expected !== undefined && token.type !== Type.break) open.push(expected - 1);

    open.push(itemsIn(token));
    while (open.at(-1) === 0) open.pop();

    this.#items += 1;
    if (open.length > MAX_DEPTH) throw tooLarge(`is nested over ${MAX_DEPTH} levels deep`);
    if (this.#items > MAX_ITEMS) throw tooLarge(`has over ${MAX_ITEMS} items`);

    return token;
  }
}

function itemsIn({ type, value }: Token): number {
  if (type === Type.array) return Number(value);
  if (type === Type.map) return Number(value) * 2;

  return type === Type.tag ? 1 : 0;
}

function isoTime(seconds: unknown): string {
  return new Date(Number(seconds) * 1000).toISOString();
}

function tooLarge(reason: string): CertificateError {
  return new CertificateError('too-large', `The certificate ${reason}.`);
}
