import * as z from 'zod/mini';
import { TicketError } from './errors.ts';
import { jsonOf, parseAs } from './parse.ts';

/** Twice what a QR code can hold. */
const MAX_CHARACTERS = 8192;

/** What a booking provider's QR code holds. None of it is signed. */
export interface TicketCode {
  /** The URL of the provider's identity document. */
  serviceIdentity: string;
  privacyUrl: string;
  token: string;
  consent: string;

  /** The booking, as the traveller knows it. */
  subject: string;
  serviceProvider: string;
}

const notBlank = z.string().check(z.trim(), z.minLength(1));

const schema = z.object({
  protocol: z.literal('DCCVALIDATION'),
  protocolVersion: z.string().check(z.regex(/^1\.\d+\.\d+$/)),
  serviceIdentity: z.string(),
  privacyUrl: z.string(),
  token: z.string().check(z.regex(/^[\x21-\x7e]+$/)),
  consent: z.string(),
  subject: notBlank,
  serviceProvider: notBlank,
});

/**
 * Reads the QR code with which a booking provider asks for a certificate.
 *
 * @throws {TicketError} with the code `code`.
 * @example
 * const { serviceProvider, subject } = readTicketCode(scannedText);
 */
export function readTicketCode(text: string): TicketCode {
  if (text.length > MAX_CHARACTERS) {
    throw new TicketError('code', `A ticket's code has at most ${MAX_CHARACTERS} characters.`);
  }

  return parseAs(schema, jsonOf(text.trim()), 'code', "The ticket's code");
}
