import type { Actor } from '../../0-ground/actor.ts';
import { german } from '../../0-ground/bilingual.ts';
import type { Centre } from '../../0-ground/context.ts';
import { type Change, change } from '../../0-ground/log/change.ts';
import type { HealthOfficeReport } from '../../0-ground/paper/contents.ts';
import { renderReport } from '../../0-ground/paper/report.ts';
import {
  followUpFields,
  labelOf,
  latinFields,
  type ReportField,
  reportSections,
} from '../../0-ground/paper/report-fields.ts';
import { type Download, pdf } from '../../0-ground/routing/download.ts';
import { kitOf } from '../../1-setup/kits/use.ts';
import { dayAt, requireSite, siteById } from '../../1-setup/organisations/sites.ts';
import { personOf, testById } from '../../2-record/test-record/access.ts';
import { csvFile } from './csv.ts';
import { OPEN_TRAY, reportsIn, requireReport, type StoredReport, storeReport } from './records.ts';

/** The organisation's other changes wait while a file is gathered. */
const MAX_IN_ONE_FILE = 500;

export const FORMATS = ['pdf', 'csv'] as const;

export async function reportFile(
  centre: Centre,
  actor: Actor,
  id: string,
  format: (typeof FORMATS)[number],
): Promise<Download> {
  const content = await change(centre, actor, async (changing) =>
    handOut(centre, changing, actor, await requireReport(centre, changing.tx, actor, id)),
  );

  const name = `${content.followUp ? 'korrektur' : 'meldung'}-${content.sampleId}`;
  return format === 'pdf' ? pdf(name, await renderReport(content)) : asCsv(name, [content]);
}

/** A site's open reports, the most urgent first. */
export function openReportsFile(centre: Centre, actor: Actor, siteId: string): Promise<Download> {
  return change(centre, actor, async (changing) => {
    const site = await requireSite(changing.tx, actor, siteId);
    const open = await reportsIn(centre, changing.tx, [site], OPEN_TRAY);
    const contents = [];

    for (const report of open.slice(0, MAX_IN_ONE_FILE)) {
      contents.push(await handOut(centre, changing, actor, report));
    }

    return asCsv(`meldungen-${dayAt(site, centre.clock.now())}`, contents);
  });
}

/** Fills a report in. That is logged (C2), and from then on the report may have been sent. */
async function handOut(
  centre: Centre,
  { tx, record }: Change,
  actor: Actor,
  report: StoredReport,
): Promise<HealthOfficeReport> {
  const { result, takesBack, testId } = report;
  const now = centre.clock.now();

  if (!report.downloadedAt)
    await storeReport(centre, tx, { ...report, downloadedAt: now.getTime() });
  await record({ action: 'report-read', subjectId: testId, isVeiled: true });

  const test = await testById(tx, testId);
  const kit = kitOf(test);
  const { outcome, reason } = result;

  return {
    training: actor.training,
    printedAt: now,
    organisation: actor.organisationName,
    reporter: actor.name,
    site: await siteById(tx, report.siteId),
    person: personOf(centre, test),
    sampleId: test.sample_id,
    sampledAt: new Date(test.sampled_at),
    disease: test.disease,
    kind: test.kind,
    kit: kit && { ...kit, name: kit.name ?? kit.code, id: kit.name && kit.code },
    resultAt: new Date(result.at),
    followUp:
      takesBack && outcome !== 'positive'
        ? { outcome, reason, reportedAt: new Date(takesBack.at) }
        : null,
  };
}

function asCsv(name: string, reports: HealthOfficeReport[]): Download {
  const rows = reports.map((report): ReportField[] => [
    ['sort', german(report.followUp ? 'report.followUp' : 'report.first')],
    ...reportSections(report).flatMap(({ fields }) => fields),
    ...followUpFields(report),
    ['data', german(report.training ? 'counts.training' : 'counts.real')],
    ...latinFields(report),
  ]);

  const headings = rows.slice(0, 1).map((fields) => fields.map(([field]) => labelOf(field)));
  return csvFile(name, [...headings, ...rows.map((fields) => fields.map(([, value]) => value))]);
}
