import { fullName } from '#protocol/people/names.ts';
import { both, german, inBoth } from '../bilingual.ts';
import { mm, stack } from './blocks.ts';
import { qrCode } from './codes.ts';
import type { ProfileCard } from './contents.ts';
import { print, RECEIPT } from './page.ts';
import { latinLine } from './spelling.ts';
import { text } from './text.ts';

/** For someone without a phone: scanning it fills in the form at their next visit. */
export async function renderProfileCard(card: ProfileCard): Promise<Buffer> {
  const latin = latinLine(card.person, fullName);

  const content = stack(
    [
      text(both('paper.card.title'), { size: 9, align: 'centre' }),
      text(fullName(card.person), { size: 13, bold: true, align: 'centre' }),
      latin && text(latin, { size: 11, align: 'centre' }),
      await qrCode(card.vCard, mm(64)),
      ...inBoth('paper.card.show').map((note) => text(note, { size: 8.5, align: 'centre' })),
    ],
    mm(1.5),
  );

  return print(RECEIPT, { ...card, title: german('paper.card.title') }, content);
}
