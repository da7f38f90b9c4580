import type { Cose } from '#protocol/certificates/types.ts';
import { BefundError } from '#protocol/lib/errors.ts';

/** Signs hashes blindly, which is safe only with a key that is marked for tests alone (S11). */
export interface Signer {
  /** Its document signer certificate, in DER. */
  certificate: Uint8Array;

  /** Gives the message with a placeholder for its payload. The ids are hashes, for its records. */
  sign(digest: Uint8Array, ids: { locationId: string; transactionId: string }): Promise<Cose>;
}

export class SigningError extends BefundError<'SIGNING_CLIENT_ERROR' | 'SIGNING_SERVER_ERROR'> {}
