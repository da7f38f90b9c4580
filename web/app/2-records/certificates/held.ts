import type { Certificate, CertificateState } from '#protocol/index.ts';
import { hours } from '#protocol/lib/time.ts';
import type { Wording } from '#protocol/policy/types.ts';

const TEST_IS_EXPORTED_FOR = hours(72);

/** A certificate in the wallet, decoded and judged. */
export interface Held extends CertificateState {
  id: string;
  addedAt: number;
  certificate: Certificate;

  /** Why it is `blocked`, if the policy blocks it. */
  blockReason?: Wording;
}

/** No listed signer made it. It may be genuine, so it is kept, but it counts for nothing. */
export function isUnverifiable({ fault }: CertificateState): boolean {
  return fault === 'unknown-signer';
}

/** A revoked or blocked certificate stays stored, but is neither shown as a code nor exported (A8). */
export function isUsable({ state }: Pick<Held, 'state'>): boolean {
  return state !== 'revoked' && state !== 'blocked';
}

/** The export of all certificates also leaves out tests that nobody would accept any more. */
export function belongsInExport(held: Held, now: number): boolean {
  const { type, entry } = held.certificate;
  const isOldTest = type === 'test' && now - Date.parse(entry.sc) > TEST_IS_EXPORTED_FOR;

  return isUsable(held) && !isOldTest;
}
