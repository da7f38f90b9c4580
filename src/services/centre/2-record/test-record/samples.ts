import { HttpError } from '#platform/http/errors.ts';
import { randomHex } from '#protocol/lib/random.ts';
import { after, before, days, minutes } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { requireTest, testByCode } from './access.ts';

const LATEST_ENTRY_DAYS = 7;

/** A desk's clock may be a little ahead of the server's. */
const CLOCK_SLACK = minutes(2);

export async function freeSampleId(tx: Db, organisationId: string): Promise<string> {
  for (;;) {
    const sampleId = randomHex(8).toLowerCase();

    if (!(await testByCode(tx, organisationId, sampleId))) return sampleId;
  }
}

/** The true time of a sample that is entered late. It is what the app and the paper show. */
export function sampleTimeOf(
  { clock }: Centre,
  entered: string | undefined,
  registeredAt = clock.now(),
): Date {
  const now = clock.now();
  const time = entered ? new Date(entered) : now;

  if (time < before(registeredAt, days(LATEST_ENTRY_DAYS)) || time > after(now, CLOCK_SLACK)) {
    const message = `The sample time must lie in the past, at most ${LATEST_ENTRY_DAYS} days before the test was registered.`;
    throw new HttpError(400, 'sample-time', message, ['sampledAt']);
  }

  return new Date(Math.min(time.getTime(), now.getTime()));
}

/** Lets a kit's own barcode open a test, as its label does. */
export function linkBarcode(
  centre: Centre,
  actor: Actor,
  testId: string,
  text: string,
): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    await requireTest(tx, actor, testId);

    const holder = await testByCode(tx, actor.organisationId, text);

    if (holder && holder.id !== testId) {
      throw new HttpError(409, 'barcode-taken', 'This code opens another test.', ['barcode']);
    }

    await tx
      .updateTable('tests')
      .set({ barcode: text.toUpperCase() })
      .where('id', '=', testId)
      .execute();
    await record({ action: 'barcode-linked', subjectId: testId });
  });
}
