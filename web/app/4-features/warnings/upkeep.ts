import { exclusively } from '#app/0-storage/locks.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { noteTests } from './diary/noted-tests.ts';
import { permits } from './records/permits.ts';
import { checkIns, isExpired } from './records/stored-check-in.ts';
import { tendDecoys } from './warn/decoys.ts';

/** The chores that need no screen. One tab does them at a time. */
export async function keepUp(): Promise<null> {
  await exclusively('upkeep', async () => {
    await noteTests();
    await eraseOldRiskData();
  });

  // Not awaited: a slow network must not keep the next result out of the diary.
  tendDecoys().catch(() => {});
  return null;
}

/** A check-in takes its warnings with it (A7). */
async function eraseOldRiskData(): Promise<void> {
  const now = clock.surelyPast();

  for (const { id, end } of await checkIns.all()) {
    if (isExpired(end, now)) await checkIns.remove(id);
  }

  for (const { id, createdAt } of await permits.all()) {
    if (isExpired(createdAt, now)) await permits.remove(id);
  }
}
