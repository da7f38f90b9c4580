/** Brings the centre's rows in line with what the result server holds, or holds the result back. */

import { grouped } from '#platform/base/grouped.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { testsById } from '../../2-record/test-record/access.ts';
import { replaceCode } from '../../2-record/test-record/codes.ts';
import { consentOf } from '../../2-record/test-record/consent.ts';
import { announce, type Happening } from '../../2-record/test-record/events.ts';
import { linkOf } from '../../2-record/test-record/link.ts';
import { openTests } from '../../2-record/test-record/summaries.ts';
import { mark, markDelivered } from './attempts.ts';
import { codesOf, differenceIn, noteDifference, trustCodes } from './codes.ts';
import { noteRestore } from './epochs.ts';
import {
  type Code,
  codeOf,
  type DeliveryRow,
  deliveriesOf,
  hasExpired,
  onTheWire,
  stopDeliveries,
} from './queue.ts';
import { type Seen, type Verdict, verdictOn } from './verdict.ts';

export interface Sighting {
  code: Code;
  seen: Seen;
}

interface Case extends Happening {
  seen: Seen;
  verdict: Verdict;

  /** False for a difference that staff have been shown already. */
  isNews: boolean;

  /** The delivery of the standing result. */
  standing: DeliveryRow | undefined;
}

export async function reconcile(centre: Centre, sightings: Sighting[]): Promise<void> {
  for (const ofOne of grouped(sightings, ({ code }) => code.organisationId)) {
    await change(
      centre,
      { organisationId: ofOne[0].code.organisationId, id: null },
      async ({ tx }) => {
        const cases = await casesOf(centre, tx, ofOne);
        const progressed: string[] = [];

        await trustCodes(
          centre,
          tx,
          cases.map(({ test, seen }) => ({ test_id: test.id, uploads: seen.uploads ?? null })),
        );
        for (const found of cases) if (await settle(found)) progressed.push(found.test.id);

        await announce('progressed', { centre, tx, testIds: progressed });
      },
    );
  }
}

/** Leaves out a test that has lost that code since the server was asked. */
async function casesOf(centre: Centre, tx: Db, sightings: Sighting[]): Promise<Case[]> {
  const byTest = new Map(sightings.map((sighting) => [sighting.code.testId, sighting]));
  const tests = await openTests(centre, await testsById(tx, [...byTest.keys()]), tx);
  const deliveries = await deliveriesOf(tx, tests);
  const codes = await codesOf(tx, tests);

  return tests.flatMap(({ row: test, results, latest }) => {
    const { code, seen } = byTest.get(test.id) ?? {};
    if (!seen || code?.id !== linkOf(centre, test)?.id) return [];

    const sent = results.flatMap((result) => {
      const delivery = deliveries.get(result.id);

      return delivery && !delivery.is_stale ? [{ ...delivery, outcome: onTheWire(result) }] : [];
    });

    const isGone = seen.outcome === 'redeemed' && (seen.uploads === 0 || hasExpired(centre, test));
    const verdict = isGone ? 'empty' : verdictOn(seen, sent, codes.get(test.id)?.uploads ?? null);

    const isNews = differenceIn(centre, codes.get(test.id)) !== seen.outcome;

    return [
      { centre, tx, test, seen, verdict, isNews, standing: deliveries.get(latest?.id ?? '') },
    ];
  });
}

/** Says whether the result has come nearer to its person. */
async function settle(found: Case): Promise<boolean> {
  const { centre, tx, seen, verdict, standing } = found;

  if (verdict === 'differs' && (found.isNews || standing?.state === 'queued'))
    await holdBack(found);
  if (verdict === 'differs' || !standing) return false;

  if (verdict === 'arrived') {
    await markDelivered(centre, tx, [standing]);
    await mark(tx, [standing], { ask_at: centre.clock.now().getTime() });
  } else if (standing.state !== 'delivered') {
    await mark(tx, [standing], { in_doubt: 0 });

    // It may come from a release that opened no task for it.
    await announce('setBack', found);
    return false;
  }

  if (standing.receipt === 'fetched') return false;

  if (verdict === 'empty') await mark(tx, [standing], { receipt: 'lost', ask_at: null });
  else if (seen.isFetched) await mark(tx, [standing], { receipt: 'fetched', ask_at: null });

  return verdict !== 'agrees' || seen.isFetched === true;
}

/** The server knows more than the centre. Staff decide, and until then nothing overwrites it (S12). */
async function holdBack({ centre, tx, test: found, seen, standing }: Case): Promise<void> {
  let test = found;

  // It was ended for a reason that the backup lacks, so nothing may go under it again (C13).
  if (seen.outcome === 'redeemed') {
    test = await replaceCode(
      { centre, tx, test },
      codeOf(centre, test)?.id,
      await consentOf(centre, tx, test.id),
    );
  }

  await stopDeliveries(tx, test.id);
  if (standing) await mark(tx, [standing], { in_doubt: 0 });

  await noteDifference(centre, tx, test.id, seen.outcome);
  await noteRestore(tx);
  await announce('doubted', { centre, tx, test });
}
