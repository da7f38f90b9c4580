import type { PartnerClient } from '#client/partner.ts';
import { ClientError } from '#client/wire/errors.ts';
import type { Centre } from '../../0-ground/context.ts';
import { recordOf } from './records.ts';

const BATCH = 100;

export async function dueRevocations({ db }: Centre): Promise<string[]> {
  const rows = db.read.selectFrom('eu_certificates').select('test_id').where('to_revoke', '=', 1);

  return (await rows.limit(BATCH).execute()).map((row) => row.test_id);
}

export async function revokeCertificates(centre: Centre, server: PartnerClient): Promise<number> {
  const due = await dueRevocations(centre);

  for (const testId of due) {
    const key = (await recordOf(centre, centre.db.read, testId))?.key;
    if (key) await server.revokeCertificate(key).catch(unlessUnknown);

    await centre.db.write(({ tx }) =>
      tx
        .updateTable('eu_certificates')
        .set({ to_revoke: 0, closes_at: 0 })
        .where('test_id', '=', testId)
        .execute(),
    );
  }

  return due.length;
}

/** The certificate has expired, or the server is another operator's and knows no such route. */
function unlessUnknown(error: unknown): void {
  if (!(error instanceof ClientError && error.status === 404)) throw error;
}
