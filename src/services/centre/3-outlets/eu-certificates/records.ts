import type { Sealed } from '#platform/encryption/keyring.ts';
import { after, days } from '#protocol/lib/time.ts';
import { NAME_PARTS } from '#protocol/people/names.ts';
import { type ResultKey, resultKeyOf } from '#protocol/results/ids.ts';
import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import type { Person, StandardName } from '../../0-ground/person.ts';
import type { TestRow } from '../../2-record/test-record/access.ts';
import type { PersonCorrected } from '../../2-record/test-record/events.ts';
import { linkOf } from '../../2-record/test-record/link.ts';
import { identityOf } from '../../2-record/test-record/names.ts';
import { requireStandardName, standardNameAfter } from './holder.ts';

/** As long as anyone accepts a rapid test. */
const OPEN_FOR = days(3);

/** Room for an issued certificate, so that a row's size does not tell a negative result (S3). */
const SEALED_BYTES = 2048;

export interface CertificateRecord {
  standardName: StandardName;

  /** Known from the first result on. */
  key?: ResultKey;

  /** The certificate's text, and the number of the result that it states. */
  issued?: { text: string; result: number };
}

export interface CertificateTables {
  /** One for each test whose person consented to an EU certificate. */
  eu_certificates: {
    test_id: string;
    key_lookup: Buffer | null;
    sealed: Sealed<CertificateRecord>;
    to_revoke: 0 | 1;

    /** Until when the phone's request is answered. */
    closes_at: number;
  };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends CertificateTables {}
}

export function keyLookup({ keyring }: Centre, key: string): Buffer {
  return keyring.lookup('certificate-key', key);
}

export function sealRecord(
  centre: Centre,
  testId: string,
  record: CertificateRecord,
): Sealed<CertificateRecord> {
  return centre.keyring.sealJson(placeOf('eu_certificates', testId), record, SEALED_BYTES);
}

export async function recordOf(
  centre: Centre,
  db: Db,
  testId: string,
): Promise<CertificateRecord | undefined> {
  const row = await db
    .selectFrom('eu_certificates')
    .select('sealed')
    .where('test_id', '=', testId)
    .executeTakeFirst();

  return row && centre.keyring.openJson(placeOf('eu_certificates', testId), row.sealed);
}

export async function promiseCertificate(
  centre: Centre,
  tx: Db,
  testId: string,
  entered: { person: Person; standardName?: StandardName },
): Promise<void> {
  const name = requireStandardName(entered.person, entered.standardName);
  const sealed = sealRecord(centre, testId, { standardName: name });
  await tx
    .insertInto('eu_certificates')
    .values({ test_id: testId, sealed, to_revoke: 0, closes_at: 0 })
    .execute();
}

/**
 * After any result, requests are answered for a while. The server revokes a certificate when it
 * gets a correction; where none may be sent, the centre has to ask for that.
 */
export async function followResult(centre: Centre, tx: Db, test: TestRow): Promise<void> {
  const record = await recordOf(centre, tx, test.id);
  if (!record) return;

  const link = linkOf(centre, test);
  if (!link) return voidCertificate(centre, tx, test.id, record);

  const key = resultKeyOf(test.kind, link.id);

  await tx
    .updateTable('eu_certificates')
    .set({
      key_lookup: keyLookup(centre, key),
      sealed: sealRecord(centre, test.id, { ...record, key }),
      closes_at: after(centre.clock.now(), OPEN_FOR).getTime(),
    })
    .where('test_id', '=', test.id)
    .execute();
}

/** The server revokes the certificate of a code that is ended. The next code can ask for its own. */
export async function followCode(centre: Centre, tx: Db, test: TestRow): Promise<void> {
  const record = await recordOf(centre, tx, test.id);
  if (!record) return;

  const sealed = sealRecord(centre, test.id, { standardName: record.standardName });

  await tx
    .updateTable('eu_certificates')
    .set({ sealed, key_lookup: null, to_revoke: 0, closes_at: 0 })
    .where('test_id', '=', test.id)
    .execute();

  if (test.finished_at) await followResult(centre, tx, test);
}

/** A certificate in a name that was wrong must not stay valid. */
export async function followPerson(corrected: PersonCorrected): Promise<void> {
  const { centre, tx, test, earlier, person } = corrected;
  const record = await recordOf(centre, tx, test.id);
  if (!record) return;

  const standardName = standardNameAfter(record.standardName, earlier, person);
  const isSame =
    identityOf(earlier) === identityOf(person) &&
    NAME_PARTS.every((part) => standardName[part] === record.standardName[part]);

  if (!isSame) await voidCertificate(centre, tx, test.id, { ...record, standardName });
}

export async function voidCertificate(
  centre: Centre,
  tx: Db,
  testId: string,
  record: CertificateRecord,
): Promise<void> {
  await tx
    .updateTable('eu_certificates')
    .set({
      sealed: sealRecord(centre, testId, { ...record, issued: undefined }),
      ...(record.issued && { to_revoke: 1 }),
    })
    .where('test_id', '=', testId)
    .execute();
}

/** The certificate of a test's standing result, if the phone has asked for one. */
export async function issuedText(
  centre: Centre,
  test: { id: string; results: unknown[] },
): Promise<string | undefined> {
  const { issued } = (await recordOf(centre, centre.db.read, test.id)) ?? {};

  return issued?.result === test.results.length ? issued.text : undefined;
}
