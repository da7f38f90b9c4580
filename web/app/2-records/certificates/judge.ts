import { readCertificate } from '#protocol/certificates/read.ts';
import { certificateState } from '#protocol/certificates/state.ts';
import { NO_TRUST_LISTS } from '#protocol/certificates/trust-lists.ts';
import { blockReasonOf } from '#protocol/policy/blocking.ts';
import { clock } from '../../1-basics/time/clock.ts';
import { certificates } from '../holdings/stored-certificate.ts';
import { storedPolicy } from '../trust/stored-policy.ts';
import { storedLists } from '../trust/stored-trust.ts';
import type { Held } from './held.ts';

/** Every stored certificate with its state as of now, the latest issued first. Offline (A8). */
export async function judgeWallet(): Promise<Held[]> {
  const [stored, lists = NO_TRUST_LISTS] = await Promise.all([certificates.all(), storedLists()]);
  const policy = await storedPolicy();
  const at = clock.date();

  const judging = stored.map(async ({ id, addedAt, text, wasCorrected }): Promise<Held> => {
    const certificate = readCertificate(text);
    if (wasCorrected) return { id, addedAt, certificate, state: 'revoked' };

    const held = { id, addedAt, certificate, ...(await certificateState(certificate, lists, at)) };
    const blockReason = policy && blockReasonOf(policy, held, { at });

    return blockReason ? { ...held, state: 'blocked', blockReason } : held;
  });

  return (await Promise.all(judging)).sort(
    (a, b) => b.certificate.issuedAt.getTime() - a.certificate.issuedAt.getTime(),
  );
}
