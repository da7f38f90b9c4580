import { hexToBytes } from '@noble/hashes/utils.js';
import { exclusively } from '#app/0-storage/locks.ts';
import { withPins } from '#app/1-basics/server/pins.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { createWarningsClient, type KeyPins } from '#client/browser.ts';
import { type Warning, warningsFor } from '#protocol/check-ins/match.ts';
import { updates } from '../records/last-update.ts';
import { checkIns, type StoredCheckIn } from '../records/stored-check-in.ts';
import { batchesToRead } from './hours.ts';

/** Downloads everybody's reports, and keeps those about this phone's venues (A10). */
export async function updateRisk(): Promise<null> {
  await exclusively('risk-update', () => withPins('warnings', update));

  return null;
}

async function update(pins: KeyPins): Promise<void> {
  const warningServer = createWarningsClient({ url: location.origin, pins });
  const settings = await warningServer.fetchRiskSettings();
  const index = await warningServer.fetchWarningIndex();
  const stays = await checkIns.all();
  const failures: unknown[] = [];

  for (const hours of index ? batchesToRead(stays, index) : []) {
    const packages = await Promise.allSettled(hours.map(warningServer.fetchWarningPackage));
    const reports = packages.flatMap((read) => (read.status === 'fulfilled' ? read.value : []));
    failures.push(...packages.flatMap((read) => (read.status === 'rejected' ? [read.reason] : [])));

    // A package that failed is read again next time, and holds back no later warning meanwhile.
    const through = failures.length === 0 ? hours.at(-1) : undefined;
    const visits = stays.map((stay) => ({ stay, locationId: hexToBytes(stay.locationId) }));

    for (const [{ stay }, found] of await warningsFor(visits, reports)) {
      await note(stay, found, through);
    }

    if (packages.every(({ status }) => status === 'rejected')) break;
  }

  if (failures.length > 0) throw failures[0];
  await updates.put({ id: 'last', at: clock.now(), settings });
}

async function note(stay: StoredCheckIn, found: Warning[], through?: number): Promise<void> {
  const newTo = ({ warnings }: StoredCheckIn): Warning[] =>
    found.filter(({ id }) => !warnings.some((known) => known.id === id));

  const hasAdvanced = through !== undefined && through > (stay.checkedThrough ?? 0);
  if (!hasAdvanced && newTo(stay).length === 0) return;

  await checkIns.update(stay.id, (current) => ({
    ...current,
    warnings: [...current.warnings, ...newTo(current)],

    // If its start was moved meanwhile, it may need packages that this run left out.
    checkedThrough: hasAdvanced && current.start === stay.start ? through : current.checkedThrough,
  }));
}
