import { collection } from '#app/0-storage/collection.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import type { StoredTest } from '#app/2-records/holdings/stored-test.ts';
import { createSecret, type Registration } from '#client/browser.ts';
import { randomText } from '#protocol/lib/random.ts';
import { isExpired } from './stored-check-in.ts';

/** The right to warn once. Each step towards it can be repeated with its secret alone (A13). */
export interface Permit {
  id: string;

  /** The id of a test, or the hash of a teleTAN. */
  source: string;
  createdAt: number;

  /** Release 0.1.0 stored none. */
  secret?: string;

  /** Absent until the server has answered a teleTAN. */
  registration?: Registration;
  tan?: string;

  /** The stays that were in every attempt so far: whichever of them arrived, it held these. */
  covers?: string[];
  isUsed: boolean;
}

export const permits = collection<Permit>('warning-permits');

/** Only a recent positive result of the phone's owner (A4). */
export function canWarn(test: StoredTest, now: number): boolean {
  const isRecent = !isExpired(test.testedAt ?? test.registeredAt, now);

  return test.outcome === 'positive' && test.familyMember === undefined && isRecent;
}

export function changePermit({ id }: Permit, changes: Partial<Permit>): Promise<void> {
  return permits.update(id, (current) => ({ ...current, ...changes }));
}

/** The permit of a test or teleTAN, with its secret stored. */
export async function permitFor(source: string): Promise<Permit & { secret: string }> {
  const known = (await permits.all()).find((permit) => permit.source === source);
  const fresh = { id: randomText(16), source, createdAt: clock.now(), isUsed: false };
  const permit = { ...(known ?? fresh), secret: known?.secret ?? createSecret() };

  if (!permit.isUsed) await permits.put(permit);
  return permit;
}
