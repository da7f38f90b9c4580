import { after, minutes } from '../lib/time.ts';
import { NOT_DETECTED } from './codes.ts';
import { readCertificate } from './read.ts';
import { certificateState, type Validity } from './state.ts';
import { checkForCountry } from './travel.ts';
import type { TrustLists } from './trust-lists.ts';
import { type Certificate, CertificateError, type Holder } from './types.ts';

/** A certificate is shown moments after it was issued, to a device whose clock may lag. */
const CLOCK_SLACK = minutes(10);

export type DoorRefusal = 'unreadable' | 'not-authentic' | 'expired' | 'revoked' | 'not-accepted';

export type DoorCheck =
  | { valid: true; holder: { name: string; standardName: string; birthDate: string } }
  | { valid: false; reason: DoorRefusal };

const REFUSALS: Partial<Record<Validity, DoorRefusal>> = {
  invalid: 'not-authentic',
  expired: 'expired',
  revoked: 'revoked',
  blocked: 'revoked',
};

/**
 * Tells a doorkeeper what they need to compare with an identity card, and not whether the holder is
 * tested, vaccinated or recovered. With a country, all of its acceptance rules must pass.
 *
 * @example
 * const check = await checkAtDoor(scannedText, lists, { at: new Date(), country: 'DE' });
 * if (check.valid) show(check.holder.name, check.holder.birthDate);
 */
export async function checkAtDoor(
  text: string,
  lists: TrustLists,
  { at, country }: { at: Date; country?: string },
): Promise<DoorCheck> {
  const certificate = tryToRead(text);
  if (!certificate) return { valid: false, reason: 'unreadable' };

  const { state, result } = country
    ? await checkForCountry(certificate, lists, { country, at })
    : { ...(await certificateState(certificate, lists, at)), result: 'passed' };

  const reason = REFUSALS[state];
  if (reason) return { valid: false, reason };

  if (result !== 'passed' || !speaksForHolder(certificate, at)) {
    return { valid: false, reason: 'not-accepted' };
  }

  return { valid: true, holder: holderAtDoor(certificate.hcert) };
}

/** What holds under any country's rules, and where there are none. */
function speaksForHolder({ type, entry, issuedAt }: Certificate, at: Date): boolean {
  if (issuedAt > after(at, CLOCK_SLACK)) return false;
  if (type === 'test') return entry.tr === NOT_DETECTED;
  if (type === 'vaccination') return entry.dn >= entry.sd;

  const day = at.toISOString().slice(0, 10);
  return entry.df.slice(0, 10) <= day && day <= entry.du.slice(0, 10);
}

function holderAtDoor({ nam, dob }: Holder): Extract<DoorCheck, { valid: true }>['holder'] {
  const standardName = [nam.fnt, nam.gnt].filter(Boolean).join('<<');

  return {
    name: [nam.gn || nam.gnt, nam.fn || nam.fnt].filter(Boolean).join(' '),
    standardName,
    birthDate: dob.replace(/T.*/s, ''),
  };
}

function tryToRead(text: string): Certificate | undefined {
  try {
    return readCertificate(text);
  } catch (error) {
    if (error instanceof CertificateError) return undefined;

    throw error;
  }
}
