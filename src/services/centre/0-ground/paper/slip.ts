import { both, german, inBoth } from '../bilingual.ts';
import { type Block, mm, rule, stack } from './blocks.ts';
import { barcode, qrCode } from './codes.ts';
import type { PickupSlip } from './contents.ts';
import { print, RECEIPT } from './page.ts';
import { dayOf, momentOf, timeOf } from './spelling.ts';
import { text } from './text.ts';

const small = (content: string): Block => text(content, { size: 8.5, align: 'centre' });
const large = (content: string, size: number): Block =>
  text(content, { size, bold: true, align: 'centre' });

/** What a person takes away, so that staff need neither take a phone nor turn their screen. */
export async function renderSlip(slip: PickupSlip): Promise<Buffer> {
  const { site, sampleId, sampledAt, pickupAt, appLink } = slip;

  const content = stack(
    [
      stack([large(site.name, 11), small(site.address)]),
      rule(),
      stack([
        large(both('paper.slip.from'), 10),
        large(timeOf(site, pickupAt), 32),
        small(dayOf(site, pickupAt)),
      ]),
      stack([await barcode(sampleId, mm(12)), large(sampleId, 12)], mm(1)),
      stack([
        small(`${both('paper.slip.sample')}: ${momentOf(site, sampledAt)}`),
        ...inBoth('paper.slip.bring').map(small),
      ]),
      appLink && rule(),
      appLink &&
        stack([
          large(both('paper.slip.app'), 8.5),
          await qrCode(appLink, mm(64)),
          ...inBoth('paper.slip.alone').map(small),
        ]),
    ],
    mm(3),
  );

  return print(RECEIPT, { ...slip, title: german('paper.slip.title') }, content);
}
