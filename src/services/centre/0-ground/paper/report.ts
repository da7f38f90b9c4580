import { LATIN_PARTS, latinOf } from '#protocol/people/names.ts';
import { german } from '../bilingual.ts';
import { type Block, columns, framed, mm, rule, stack } from './blocks.ts';
import type { HealthOfficeReport } from './contents.ts';
import { A4, print } from './page.ts';
import { followUpFields, labelOf, type ReportField, reportSections } from './report-fields.ts';
import { momentOf } from './spelling.ts';
import { text } from './text.ts';

/** The law asks for these too, where they are known. The portal does not collect them. */
const BY_HAND = ['whereabouts', 'onset', 'source', 'vaccination', 'lanr'] as const;

/** One A4 page in German, in black on white, since many offices take it by fax. */
export function renderReport(report: HealthOfficeReport): Promise<Buffer> {
  const { followUp, site, printedAt } = report;
  const title = german(followUp ? 'report.followUpTitle' : 'report.title');

  const withLatin = ([name, value]: ReportField): ReportField[] => {
    const isName = name === 'familyName' || name === 'givenName';
    const latin = isName && latinOf(report.person, name);

    return latin
      ? [
          [name, value],
          [LATIN_PARTS[name], latin],
        ]
      : [[name, value]];
  };

  const content = stack(
    [
      stack([text(title, { size: 19, bold: true }), text(german('report.basis'), { size: 9 })]),
      followUp && framed(section(german('report.takenBack'), followUpFields(report)), mm(3), 2),
      ...reportSections(report).map(({ heading, fields }) =>
        section(heading, fields.flatMap(withLatin)),
      ),
      !followUp &&
        stack(
          [
            text(german('report.byHand'), { size: 11, bold: true }),
            ...BY_HAND.map((name) => row(name, rule(mm(4.5)))),
          ],
          mm(2),
        ),
      text(
        german('report.madeAt', { moment: momentOf(site, printedAt), timeZone: site.timeZone }),
        { size: 8 },
      ),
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
      ...fields.map(([name, value]) => row(name, text(value || '–', { size: 10 }))),
    ],
    mm(0.7),
  );
}

function row(name: ReportField[0], value: Block): Block {
  return columns([text(labelOf(name), { size: 10 }), value], mm(3), [0.3, 0.7]);
}
