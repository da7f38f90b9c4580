import type { CertificateRequest } from '#client/certificates/centre.ts';
import type { PartnerClient } from '#client/partner.ts';
import { ClientError } from '#client/wire/errors.ts';
import type { Centre } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { earnsCertificate } from '../../1-setup/kits/certificates.ts';
import { kitOf } from '../../1-setup/kits/use.ts';
import { siteById } from '../../1-setup/organisations/sites.ts';
import { personOf, type TestRow } from '../../2-record/test-record/access.ts';
import { linkOf } from '../../2-record/test-record/link.ts';
import { identityOf } from '../../2-record/test-record/names.ts';
import { openTest } from '../../2-record/test-record/summaries.ts';
import { keyLookup, recordOf, sealRecord } from './records.ts';

const MAX_FIELD = 80;

/** The organisations that a phone may be asking for a certificate, by their lab ids. */
export async function openLabs({ db, clock }: Centre): Promise<string[]> {
  const rows = await db.read
    .selectFrom('eu_certificates')
    .innerJoin('tests', 'tests.id', 'test_id')
    .innerJoin('organisations', 'organisations.id', 'organisation_id')
    .select('lab_id')
    .distinct()
    .where('closes_at', '>', clock.now().getTime())
    .execute();

  return rows.map((row) => row.lab_id);
}

/** Answers the requests of phones, for negative results that have consent (S11). */
export async function issueCertificates(
  centre: Centre,
  server: PartnerClient,
  signal: AbortSignal,
): Promise<number> {
  let issued = 0;

  for (const labId of await openLabs(centre)) {
    for (const request of await server.certificateRequests(labId)) {
      if (signal.aborted) return issued;

      const test = await testOf(centre, request);
      if (test && (await issue(centre, server, request, test))) issued += 1;
    }
  }

  return issued;
}

function testOf(centre: Centre, { testId }: CertificateRequest): Promise<TestRow | undefined> {
  return centre.db.read
    .selectFrom('eu_certificates')
    .innerJoin('tests', 'tests.id', 'test_id')
    .selectAll('tests')
    .where('key_lookup', '=', keyLookup(centre, testId))
    .where('closes_at', '>', centre.clock.now().getTime())
    .where('link', 'is not', null)
    .executeTakeFirst();
}

async function issue(
  centre: Centre,
  server: PartnerClient,
  request: CertificateRequest,
  row: TestRow,
): Promise<boolean> {
  const { db, clock, settings } = centre;
  const { person, kit, latest } = await openTest(centre, row);
  const record = await recordOf(centre, db.read, row.id);
  if (!record || latest?.outcome !== 'negative' || !earnsCertificate(row.kind, kit)) return false;

  const site = await siteById(db.read, row.site_id);
  let text: string;

  try {
    text = await server.issueCertificate(request, {
      person: {
        ...person,
        standardGivenName: record.standardName.givenName,
        standardFamilyName: record.standardName.familyName,
      },
      kind: row.kind,
      sampledAt: new Date(row.sampled_at),
      issuedAt: clock.now(),
      issuer: (settings.certificateIssuer ?? centre.operator.name).slice(0, MAX_FIELD),
      country: settings.certificateCountry,
      centre: site.name,
      ...(row.kind === 'antigen' ? { deviceId: kit?.euId } : { testName: kit?.name }),
    });
  } catch (error) {
    // One that cannot be issued must not hold up the others.
    if (!(error instanceof ClientError) || error.inDoubt) throw error;

    centre.log.warn({ code: error.code, status: error.status }, 'cannot issue a certificate');
    return false;
  }

  await keep(centre, row, { text, result: latest.number });
  return true;
}

/** The name or kit may have been corrected, or the test erased, while the certificate was on its way. */
function keep(
  centre: Centre,
  row: TestRow,
  issued: { text: string; result: number },
): Promise<void> {
  return change(
    centre,
    { organisationId: row.organisation_id, id: null },
    async ({ tx, record }) => {
      const current = await tx
        .selectFrom('tests')
        .selectAll()
        .where('id', '=', row.id)
        .executeTakeFirst();
      const stored = await recordOf(centre, tx, row.id);
      if (!current || !stored) return;

      // The ending of the code that it went to revokes it.
      if (current.link && linkOf(centre, current)?.id !== linkOf(centre, row)?.id) return;

      const isTrue =
        identityOf(personOf(centre, current)) === identityOf(personOf(centre, row)) &&
        kitOf(current)?.code === kitOf(row)?.code;

      await tx
        .updateTable('eu_certificates')
        .set(
          isTrue ? { sealed: sealRecord(centre, row.id, { ...stored, issued }) } : { to_revoke: 1 },
        )
        .where('test_id', '=', row.id)
        .execute();

      await record({ action: 'certificate-issued', subjectId: row.id });
    },
  );
}
