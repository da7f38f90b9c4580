import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { toInstant } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import type { Download } from '../../0-ground/routing/download.ts';
import { siteById } from '../../1-setup/organisations/sites.ts';
import { type BookingRow, openBooking, requireBooking } from '../../2-record/bookings/records.ts';
import { requireTest, type TestRow } from '../../2-record/test-record/access.ts';
import { consentOf, wordingText } from '../../2-record/test-record/consent.ts';
import { reportsAbout } from '../../3-outlets/reporting/records.ts';
import { detailsOf } from '../board/details.ts';
import { testDetails } from '../board/views.ts';
import { entriesAbout } from '../log-reading/reading.ts';
import type { ChosenRecords } from './people.ts';

/** A person's data as a file for them. It leaves out links and codes, which are keys to results. */
export async function exportPerson(
  centre: Centre,
  actor: Actor,
  { testIds, bookingIds }: ChosenRecords,
): Promise<Download> {
  const { read } = centre.db;
  const subjects = [...testIds, ...bookingIds];
  const tests = [];
  const bookings = [];

  for (const testId of testIds)
    tests.push(await ofTest(centre, await requireTest(read, actor, testId)));

  for (const bookingId of bookingIds) {
    bookings.push(await ofBooking(centre, await requireBooking(read, actor, bookingId)));
  }

  await change(centre, actor, async ({ record }) => {
    for (const subjectId of subjects) await record({ action: 'person-exported', subjectId });
  });

  const content = {
    organisation: actor.organisationName,
    exportedAt: centre.clock.now().toISOString(),
    tests,
    bookings,
    log: await entriesAbout(centre, actor.organisationId, subjects),
  };

  const bytes = Buffer.from(JSON.stringify(content, null, 2));
  return { name: 'personal-data.json', type: 'application/json; charset=utf-8', bytes };
}

const exportedTest = testDetails.omit({
  link: true,
  isLinkReplaced: true,
  latest: true,
  readyAt: true,
  readBy: true,
  codeNumber: true,
});

async function ofTest(centre: Centre, row: TestRow): Promise<object> {
  const { read } = centre.db;
  const { noticeHash } = await consentOf(centre, read, row.id);

  return {
    ...exportedTest.parse(await detailsOf(centre, row)),
    privacyNotice: await wordingText(read, noticeHash),
    reportsToHealthOffice: await reportsAbout(centre, read, row.id),
  };
}

async function ofBooking(centre: Centre, row: BookingRow): Promise<object> {
  const { read } = centre.db;
  const { person, kind, reason, consent } = openBooking(centre, row);

  return {
    id: row.id,
    site: (await siteById(read, row.site_id)).name,
    source: row.source,
    at: toInstant(row.starts_at),
    person,
    kind,
    reason,
    consent: consent && {
      app: consent.app,
      certificate: consent.certificate,
      byMail: consent.byMail,
      guardian: consent.guardian,
      wording: consent.wordingHash && (await wordingText(read, consent.wordingHash)),
      givenAt: toInstant(consent.recordedAt),
    },
  };
}
