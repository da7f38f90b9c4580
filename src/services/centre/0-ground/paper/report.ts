import { type Block, columns, framed, mm, rule, stack } from './blocks.ts';
import type { HealthOfficeReport } from './contents.ts';
import { A4, print } from './page.ts';
import { followUpFields, type ReportField, reportSections } from './report-fields.ts';
import { momentOf } from './spelling.ts';
import { text } from './text.ts';

/** The law asks for these too, where they are known. The portal does not collect them. */
const BY_HAND = [
  'Derzeitiger Aufenthaltsort',
  'Erkrankungsbeginn',
  'Vermutete Infektionsquelle',
  'Impfstatus',
  'LANR',
];

/** One A4 page in German, in black on white, since many offices take it by fax. */
export function renderReport(report: HealthOfficeReport): Promise<Buffer> {
  const { followUp, site, printedAt } = report;
  const title = followUp ? 'Korrektur einer Meldung' : 'Meldung an das Gesundheitsamt';

  const content = stack(
    [
      stack([
        text(title, { size: 19, bold: true }),
        text('Vertraulich. Namentliche Meldung nach §§ 6, 8 und 9 Infektionsschutzgesetz.', {
          size: 9,
        }),
      ]),
      followUp &&
        framed(
          section('Das gemeldete positive Ergebnis gilt nicht mehr', followUpFields(report)),
          mm(3),
          2,
        ),
      ...reportSections(report).map(({ heading, fields }) => section(heading, fields)),
      !followUp &&
        stack(
          [
            text('Falls bekannt, von Hand ergänzen', { size: 11, bold: true }),
            ...BY_HAND.map((label) => row(label, rule(mm(4.5)))),
          ],
          mm(2),
        ),
      text(`Erstellt am ${momentOf(site, printedAt)}. Alle Zeiten: ${site.timeZone}.`, { size: 8 }),
    ],
    mm(4.5),
  );

  return print(A4, { ...report, title }, content);
}

function section(heading: string, fields: ReportField[]): Block {
  return stack(
    [
      text(heading, { size: 11, bold: true }),
      rule(),
      ...fields.map(([label, value]) => row(label, text(value || '–', { size: 10 }))),
    ],
    mm(0.7),
  );
}

function row(label: string, value: Block): Block {
  return columns([text(label, { size: 10 }), value], mm(3), [0.3, 0.7]);
}
