import { BefundError } from '../lib/errors.ts';

export type SignedFileFault =
  /** The bytes are not the format that they should be. */
  | 'damaged'
  /** The file would unpack to more than the limit. */
  | 'too-large'
  /** No signature fits a trusted key. */
  | 'signature';

/** A downloaded file cannot be used. */
export class SignedFileError extends BefundError<SignedFileFault> {}

/** Runs a decoder, and reports whatever it throws as damage to `what`. */
export function decoding<Value>(what: string, decode: () => Value): Value {
  try {
    return decode();
  } catch (cause) {
    if (cause instanceof SignedFileError) throw cause;

    throw new SignedFileError('damaged', `${what} is damaged.`, { cause });
  }
}
