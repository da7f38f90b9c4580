import { ANTIGEN_TEST, NUCLEIC_ACID_TEST } from '../certificates/codes.ts';
import type { Certificate, Holder } from '../certificates/types.ts';

/** What a provider asks of a certificate: the `vc` of its access token. */
export interface TicketConditions {
  /** The traveller's standardised names and birth date. */
  fnt?: string | null;
  gnt?: string | null;
  dob?: string | null;

  /** Of `v`, `r`, `t`, `tp` (PCR test) and `tr` (rapid test). None means any. */
  type?: string[] | null;

  /** The country of arrival, whose rules apply at `validationClock`. */
  coa?: string | null;
  validationClock?: string | null;

  /** Until when the certificate must last. */
  validTo?: string | null;
  lang?: string | null;
  category?: string[] | null;
}

/**
 * Whether a certificate is of the person and the kind that a provider asks for.
 *
 * @example
 * const choices = certificates.filter((certificate) => fitsTicket(certificate, conditions));
 */
export function fitsTicket(certificate: Certificate, conditions: TicketConditions): boolean {
  return hasHolder(certificate.hcert, conditions) && hasType(certificate, conditions);
}

/** Exactly, and not as people are grouped: the validation service will be no more lenient. */
export function hasHolder({ nam, dob }: Holder, wanted: TicketConditions): boolean {
  return (
    (!wanted.fnt || wanted.fnt === nam.fnt) &&
    (!wanted.gnt || wanted.gnt === nam.gnt) &&
    (!wanted.dob || wanted.dob === dob)
  );
}

export function hasType(certificate: Certificate, { type }: TicketConditions): boolean {
  return !type?.length || typesOf(certificate).some((code) => type.includes(code));
}

function typesOf({ type, entry }: Certificate): string[] {
  if (type !== 'test') return [type === 'vaccination' ? 'v' : 'r'];
  if (entry.tt === NUCLEIC_ACID_TEST) return ['t', 'tp'];

  return entry.tt === ANTIGEN_TEST ? ['t', 'tr'] : ['t'];
}
