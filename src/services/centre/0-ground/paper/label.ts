import { familyNameFirst } from '#protocol/people/names.ts';
import { both, german } from '../bilingual.ts';
import { columns, mm, stack } from './blocks.ts';
import { barcode } from './codes.ts';
import type { SampleLabel } from './contents.ts';
import { LABEL, print } from './page.ts';
import { birthDateOf, latinLine, momentOf } from './spelling.ts';
import { text } from './text.ts';

/** For the cassette: scanning it opens the test, and the name guards against a swap (C10). */
export async function renderLabel(label: SampleLabel): Promise<Buffer> {
  const { person, site, sampleId, sampledAt, training } = label;
  const latin = latinLine(person, familyNameFirst);
  const nameStyle = { size: 10, bold: true, maxHeight: latin ? mm(4) : mm(7.5) };

  const content = stack(
    [
      stack([text(familyNameFirst(person), nameStyle), latin && text(latin, nameStyle)]),
      columns(
        [
          text(`* ${birthDateOf(person)}`, { size: 7.5 }),
          text(momentOf(site, sampledAt), { size: 7.5, align: 'right' }),
        ],
        0,
      ),
      await barcode(sampleId, mm(8)),
      columns(
        [
          text(sampleId, { size: 10, bold: true, align: training ? 'left' : 'centre' }),
          training &&
            text(both('paper.training'), {
              size: 10,
              bold: true,
              align: 'right',
              maxHeight: mm(4),
            }),
        ],
        0,
        training ? [0.38, 0.62] : [1],
      ),
    ],
    mm(0.5),
  );

  return print(LABEL, { ...label, title: german('paper.label.title') }, content);
}
