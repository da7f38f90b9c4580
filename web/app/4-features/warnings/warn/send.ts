import { changeTogether } from '#app/0-storage/collection.ts';
import { exclusively } from '#app/0-storage/locks.ts';
import type { Change } from '#app/0-storage/vault.ts';
import { server } from '#app/1-basics/server/server.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import type { StoredTest } from '#app/2-records/holdings/stored-test.ts';
import type { Registration, WarnOptions } from '#client/browser.ts';
import { type CheckIn, prepareCheckIns, prepareHostWarning } from '#protocol/check-ins/index.ts';
import { disclosedRecords } from '#protocol/check-ins/prepare.ts';
import { MAX_CHECK_INS } from '#protocol/exposure/submission.ts';
import { sha } from '#protocol/lib/sha.ts';
import type { Symptoms } from '#protocol/risk/index.ts';
import { updates } from '../records/last-update.ts';
import { changePermit, permitFor, permits } from '../records/permits.ts';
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

  const covered = await spend(proof, {
    stays: shared.map(({ id }) => id),
    send: (registration, options) =>
      warningServer.warn(registration, { checkIns: reports }, options),

    async noting(ids) {
      const warned = (await checkIns.all()).filter(({ id }) => ids.includes(id));

      return warned.map((one) => checkIns.putting({ ...checkedOut(one, now), isShared: true }));
    },
  });

  await skipNextDecoy();
  return covered.length;
}

/** A host's warning, for a guest who cannot send one. */
export async function warnGuests(teleTan: string, stay: CheckIn): Promise<void> {
  const settings = (await updates.get('last'))?.settings;
  const reports = await prepareHostWarning(stay, { settings });
  if (reports.length === 0) throw new WarnError('nothing');

  const name = sha(JSON.stringify([stay.locationId, stay.start, stay.end]));

  const covered = await spend(teleTan, {
    stays: [name],

    async send(registration, { tan: earlier, onTan, ...repeatable }) {
      const tan = earlier ?? (await server.requestTan(registration, repeatable));

      await onTan?.(tan);
      await warningServer.submitOnBehalf(tan, reports, repeatable);
    },
  });

  if (!covered.includes(name)) throw new WarnError('spent');
}

interface Warning {
  /** Names for the stays that it is about. */
  stays: string[];
  send(registration: Registration, options: WarnOptions): Promise<void>;

  /** What is stored in one go with the end of the permit. */
  noting?(covered: string[]): Promise<Change[]>;
}

/** Gives the stays that the stored warning covers, which may be that of an earlier attempt. */
async function spend(proof: Proof, { stays, send, noting }: Warning): Promise<string[]> {
  // Under a lock, so that two tabs do not each make a secret.
  return exclusively('warning', async () => {
    const permit = await permitFor(typeof proof === 'string' ? sha(proof) : proof.id);
    if (permit.isUsed) throw new WarnError('spent');

    const { secret, tan, covers: earlier = stays } = permit;
    const registration =
      typeof proof === 'string'
        ? (permit.registration ?? (await server.registerTeleTan(proof, { secret })))
        : { kind: proof.kind, token: proof.token };

    await changePermit(permit, {
      registration,
      covers: earlier.filter((id) => stays.includes(id)),
    });

    let covered = stays;

    await send(registration, {
      secret,
      tan,
      onTan: (given) => changePermit(permit, { tan: given }),
      onRepeat() {
        covered = earlier;
      },
    });

    const { id, source, createdAt } = permit;
    await changeTogether(async () => [
      permits.putting({ id, source, createdAt, isUsed: true }),
      ...((await noting?.(covered)) ?? []),
    ]);

    if (covered.length === 0) throw new WarnError('spent');
    return covered;
  });
}
