import { HttpError } from '#platform/http/errors.ts';
import { after, minutes } from '#protocol/lib/time.ts';
import { ProfileError, writeProfile } from '#protocol/profiles/index.ts';
import type { Centre } from '../../0-ground/context.ts';
import { renderCertificate } from '../../0-ground/paper/certificate.ts';
import { renderLabel } from '../../0-ground/paper/label.ts';
import { renderProfileCard } from '../../0-ground/paper/profile-card.ts';
import { renderSlip } from '../../0-ground/paper/slip.ts';
import { type Download, pdf } from '../../0-ground/routing/download.ts';
import { accountById } from '../../1-setup/staff/accounts.ts';
import { type PublicSite, publicSiteById } from '../../2-record/bookings/public-sites.ts';
import type { TestRow } from '../../2-record/test-record/access.ts';
import { consentOf } from '../../2-record/test-record/consent.ts';
import { linkOf } from '../../2-record/test-record/link.ts';
import { type OpenedTest, openTest } from '../../2-record/test-record/summaries.ts';
import { issuedText } from '../eu-certificates/records.ts';

/** Staff need a moment to read a test and enter it. */
const MINUTES_TO_ENTER = 5;

export const PAPER_NAMES = ['label', 'slip', 'card', 'certificate'] as const;

/** `withLink` is for those who may hand the app's code to the person (C6). */
type Paper = (centre: Centre, row: TestRow, options: { withLink: boolean }) => Promise<Download>;

interface Sheet extends Omit<OpenedTest, 'sampledAt'> {
  site: PublicSite;
  training: boolean;
  printedAt: Date;
  sampledAt: Date;
  appLink: string | undefined;
}

export const PAPERS: Record<(typeof PAPER_NAMES)[number], Paper> = {
  label: paper('label', renderLabel),

  slip: paper('slip', (sheet) =>
    renderSlip({ ...sheet, pickupAt: after(new Date(sheet.readyAt), minutes(MINUTES_TO_ENTER)) }),
  ),

  card: paper('card', (sheet) => renderProfileCard({ ...sheet, vCard: vCardOf(sheet) })),

  certificate: paper('result', certificateOf),
};

function paper(
  name: string,
  render: (sheet: Sheet, centre: Centre, row: TestRow) => Promise<Uint8Array>,
): Paper {
  return async (centre, row, { withLink }) => {
    const site = await publicSiteById(centre, centre.db.read, row.site_id);

    const sheet = {
      ...(await openTest(centre, row)),
      site,
      training: site.training,
      printedAt: centre.clock.now(),
      sampledAt: new Date(row.sampled_at),
      appLink: withLink ? linkOf(centre, row)?.text : undefined,
    };

    return pdf(`${name}-${row.sample_id}`, await render(sheet, centre, row));
  };
}

function vCardOf({ person, printedAt }: Sheet): string {
  try {
    return writeProfile(person, printedAt);
  } catch (error) {
    if (!(error instanceof ProfileError)) throw error;

    throw new HttpError(409, 'unfit-for-card', error.message);
  }
}

async function certificateOf(sheet: Sheet, centre: Centre, row: TestRow): Promise<Uint8Array> {
  const { kit, results, site } = sheet;
  const result = results.at(-1);

  if (!result || result.outcome === 'withdrawn') {
    throw new HttpError(409, 'no-result', 'This test has no result.');
  }

  return renderCertificate({
    ...sheet,
    organisation: site.organisationName,
    disease: row.disease,
    kit: kit && { ...kit, id: kit.code, name: kit.name ?? kit.code },
    outcome: result.outcome,
    language: (await consentOf(centre, centre.db.read, row.id)).language,
    resultAt: new Date(result.at),
    tester: (await accountById(centre, centre.db.read, result.staffId))?.name ?? '',
    isCorrection: results.length > 1,
    euCertificate: await issuedText(centre, sheet),
  });
}
