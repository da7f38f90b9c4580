import type { Registration } from '#client/browser.ts';
import { randomText } from '#protocol/lib/random.ts';
import { sha } from '#protocol/lib/sha.ts';
import { collection } from '../../../0-storage/collection.ts';
import { server } from '../../../1-basics/server/server.ts';
import { clock } from '../../../1-basics/time/clock.ts';
import type { StoredTest } from '../../../2-records/holdings/stored-test.ts';
import { isExpired } from './stored-check-in.ts';

/** The right to warn once. Each step towards it works only once too, so each is stored. */
export interface Permit {
  id: string;

  /** The id of a test, or the hash of a teleTAN. */
  source: string;
  createdAt: number;
  registration: Registration;
  tan?: string;
  isUsed: boolean;
}

export const permits = collection<Permit>('warning-permits');

/** Only a recent positive result of the phone's owner (A4). */
export function canWarn(test: StoredTest, now: number): boolean {
  const isRecent = !isExpired(test.testedAt ?? test.registeredAt, now);

  return test.outcome === 'positive' && test.familyMember === undefined && isRecent;
}

export function permitOfTest({ id, kind, token }: StoredTest): Promise<Permit> {
  return permitFor(id, async () => ({ kind, token }));
}

export function permitOfTeleTan(teleTan: string): Promise<Permit> {
  return permitFor(sha(teleTan), () => server.registerTeleTan(teleTan));
}

export function changePermit({ id }: Permit, changes: Partial<Permit>): Promise<void> {
  return permits.update(id, (current) => ({ ...current, ...changes }));
}

async function permitFor(source: string, register: () => Promise<Registration>): Promise<Permit> {
  const known = (await permits.all()).find((permit) => permit.source === source);
  if (known) return known;

  const registration = await register();
  const permit = {
    id: randomText(16),
    source,
    createdAt: clock.now(),
    registration,
    isUsed: false,
  };

  await permits.put(permit);
  return permit;
}
