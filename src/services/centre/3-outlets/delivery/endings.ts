/** A code is ended by uploading "redeemed" for it, which every server and every app understands. */

import { grouped } from '#platform/base/grouped.ts';
import { after, before, days, minutes, seconds } from '#protocol/lib/time.ts';
import { type Centre, type CentreTables, placeOf } from '../../0-ground/context.ts';
import { newId } from '../../0-ground/fields.ts';
import type { CodeEnded } from '../../2-record/test-record/events.ts';
import { asClientError, warnOf } from './asking.ts';
import type { Errand } from './errands.ts';

const BATCH = 500;
const PAUSES = [seconds(5), seconds(20), minutes(1), minutes(3)];
const LONGEST_PAUSE = minutes(10);

interface Ending {
  row: CentreTables['endings'] & { lab_id: string };
  code: CodeEnded['code'];
}

export async function queueEnding({ centre, tx, organisationId, code }: CodeEnded): Promise<void> {
  const id = newId();
  const now = centre.clock.now().getTime();
  const sealed = centre.keyring.sealJson(placeOf('endings', id), { kind: code.kind, id: code.id });

  await tx
    .insertInto('endings')
    .values({
      id,
      organisation_id: organisationId,
      sealed,
      attempts: 0,
      due_at: now,
      created_at: now,
    })
    .execute();
}

/** No other way can shut a stranger out, so it is tried for as long as a result would be kept. */
export function endingErrand(centre: Centre): Errand {
  return {
    name: 'endings',
    isDue: async () => (await dueEndings(centre, 1)).length > 0,

    async run(server, signal) {
      let ended = 0;

      // What has failed goes alone, so that it sinks no others.
      const keyOf = ({ row, code }: Ending): string =>
        row.attempts > 0 ? row.id : `${code.kind}/${row.lab_id}`;

      for (const batch of grouped(await dueEndings(centre, BATCH), keyOf)) {
        if (signal.aborted) break;

        const results = batch.map(({ code }) => ({ id: code.id, outcome: 'redeemed' as const }));
        const upload = { kind: batch[0].code.kind, labId: batch[0].row.lab_id, results };
        const error = await server.upload(upload).catch(asClientError);

        await (error ? retryLater(centre, batch) : forget(centre, batch));
        if (error && error.status === undefined) throw error;

        if (error) warnOf(centre, error, 'cannot end codes', batch.length);
        else ended += batch.length;
      }

      return ended;
    },
  };
}

async function dueEndings({ db, clock, keyring }: Centre, limit: number): Promise<Ending[]> {
  const rows = await db.read
    .selectFrom('endings')
    .innerJoin('organisations', 'organisations.id', 'organisation_id')
    .selectAll('endings')
    .select('lab_id')
    .where('due_at', '<=', clock.now().getTime())
    .orderBy('due_at')
    .limit(limit)
    .execute();

  return rows.map((row) => ({
    row,
    code: keyring.openJson(placeOf('endings', row.id), row.sealed),
  }));
}

async function forget({ db }: Centre, batch: Ending[]): Promise<void> {
  const ids = batch.map(({ row }) => row.id);

  await db.write(({ tx }) => tx.deleteFrom('endings').where('id', 'in', ids).execute());
}

async function retryLater(centre: Centre, batch: [Ending, ...Ending[]]): Promise<void> {
  const { db, clock, operator } = centre;
  const { attempts, created_at } = batch[0].row;

  const isPast = created_at <= before(clock.now(), days(operator.resultDays)).getTime();
  if (isPast && attempts > 0) return forget(centre, batch);

  const ids = batch.map(({ row }) => row.id);
  const due_at = after(clock.now(), PAUSES[attempts] ?? LONGEST_PAUSE).getTime();

  await db.write(({ tx }) =>
    tx
      .updateTable('endings')
      .set({ attempts: attempts + 1, due_at })
      .where('id', 'in', ids)
      .execute(),
  );
}
