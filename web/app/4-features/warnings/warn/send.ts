import { type CheckIn, prepareCheckIns, prepareHostWarning } from '#protocol/check-ins/index.ts';
import { disclosedRecords } from '#protocol/check-ins/prepare.ts';
import { MAX_CHECK_INS } from '#protocol/exposure/submission.ts';
import type { Symptoms } from '#protocol/risk/index.ts';
import { exclusively } from '../../../0-storage/locks.ts';
import { server } from '../../../1-basics/server/server.ts';
import { clock } from '../../../1-basics/time/clock.ts';
import type { StoredTest } from '../../../2-records/holdings/stored-test.ts';
import { updates } from '../records/last-update.ts';
import { changePermit, type Permit, permitOfTeleTan, permitOfTest } from '../records/permits.ts';
import { checkedOut, stayOf } from '../records/stays.ts';
import { checkIns, type StoredCheckIn } from '../records/stored-check-in.ts';
import { skipNextDecoy } from './decoys.ts';
import { WarnError } from './faults.ts';
import { warningServer } from './warning-server.ts';

/** A positive test, or a teleTAN. */
export type Proof = StoredTest | string;

/** Warns the guests of the chosen check-ins, and says for how many of them it did. */
export async function warnOthers(
  proof: Proof,
  chosen: StoredCheckIn[],
  symptoms: Symptoms,
): Promise<number> {
  const now = clock.now();
  const settings = (await updates.get('last'))?.settings;
  const disclosure = { symptoms, settings, now: new Date(now) };

  const shared = chosen.filter((one) => disclosedRecords(stayOf(one, now), disclosure).length > 0);
  const stays = shared.map((checkIn) => stayOf(checkIn, now));
  const reports = await prepareCheckIns(stays, disclosure);

  // Before the one TAN is spent.
  if (reports.length === 0) throw new WarnError('nothing');
  if (reports.length > MAX_CHECK_INS) throw new WarnError('too-many');

  await spend(proof, (permit) =>
    warningServer.warn(
      permit.registration,
      { checkIns: reports },
      { tan: permit.tan, onTan: (tan) => changePermit(permit, { tan }) },
    ),
  );

  for (const { id } of shared) {
    await checkIns.update(id, (current) => ({ ...checkedOut(current, now), isShared: true }));
  }

  await skipNextDecoy();
  return shared.length;
}

/** A host's warning, for a guest who cannot send one. */
export async function warnGuests(teleTan: string, stay: CheckIn): Promise<void> {
  const settings = (await updates.get('last'))?.settings;
  const reports = await prepareHostWarning(stay, { settings });
  if (reports.length === 0) throw new WarnError('nothing');

  await spend(teleTan, async (permit) => {
    const tan = permit.tan ?? (await server.requestTan(permit.registration));

    await changePermit(permit, { tan });
    await warningServer.submitOnBehalf(tan, reports);
  });
}

/** Under a lock, so that two tabs do not both ask for the one TAN. */
async function spend(proof: Proof, send: (permit: Permit) => Promise<void>): Promise<void> {
  await exclusively('warning', async () => {
    const permit = await (typeof proof === 'string' ? permitOfTeleTan(proof) : permitOfTest(proof));
    if (permit.isUsed) throw new WarnError('spent');

    await send(permit);
    await changePermit(permit, { isUsed: true, tan: undefined });
  });
}
