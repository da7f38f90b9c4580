import { BefundError } from '../lib/errors.ts';

export type TicketFault =
  /** The text is not a ticket's code, or lacks a part of one. */
  | 'code'
  /** The booking provider is not on the allow list. */
  | 'unlisted-provider'
  /** The provider names no validation service that is on the allow list. */
  | 'unlisted-service'
  /** An identity document lacks a service or key that is needed. */
  | 'identity'
  /** A token is malformed, wrongly signed or meant for something else. */
  | 'token'
  /** A token's time is up. */
  | 'expired'
  /** The wallet's signature over the certificate does not hold. */
  | 'signature'
  /** The certificate cannot be decrypted. */
  | 'encryption';

/** A ticket check cannot go on. */
export class TicketError extends BefundError<TicketFault> {}
