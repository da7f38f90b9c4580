import { buffer } from 'node:stream/consumers';
import { both } from '../bilingual.ts';
import { type Block, framed, mm, type Pdf, stack } from './blocks.ts';
import type { Printout } from './contents.ts';
import { fontFile } from './fonts.ts';
import { text } from './text.ts';

export interface Paper {
  width: number;

  /** Missing on a roll, which is cut where the content ends. */
  height?: number;
  margin: number;

  /** Whether a training printout has room for a banner. Otherwise its content says so. */
  hasBanner: boolean;
}

export const A4: Paper = { width: mm(210), height: mm(297), margin: mm(16), hasBanner: true };
export const RECEIPT: Paper = { width: mm(80), margin: mm(5), hasBanner: true };
export const LABEL: Paper = { width: mm(62), height: mm(29), margin: mm(2), hasBanner: false };

function banner(): Block {
  return framed(
    stack([
      text(both('paper.training'), { size: 14, bold: true, align: 'centre' }),
      text(both('paper.notReal'), { size: 9, align: 'centre' }),
    ]),
    mm(1.5),
    2,
  );
}

/** Prints one page. The title shows in window bars and print queues, so it names nobody. */
export async function print(
  paper: Paper,
  { title, training, printedAt }: Printout & { title: string },
  content: Block,
): Promise<Buffer> {
  const { default: Document } = await import('pdfkit');

  const pdf = new Document({
    autoFirstPage: false,

    // A font that is both the default and registered would be parsed again at every use.
    font: '',
    lang: 'de',
    displayTitle: true,
    info: { Title: title, Creator: 'Befund', CreationDate: printedAt },
  });

  for (const name of ['regular', 'bold', 'fallback'] as const) {
    pdf.registerFont(name, fontFile(name));
  }

  fillPage(pdf, paper, stack([training && paper.hasBanner && banner(), content], mm(4)));
  pdf.end();

  return buffer(pdf);
}

/** What is too long for its page is set smaller, since a second page would get lost. */
function fillPage(pdf: Pdf, { width, height, margin }: Paper, content: Block): void {
  const room = { width: width - 2 * margin, height: (height ?? Infinity) - 2 * margin };

  let scale = 1;
  let measured = content(pdf, room.width);

  while (measured.height * scale > room.height) {
    scale = Math.max(scale * 0.9, (0.99 * room.height) / measured.height);
    measured = content(pdf, room.width / scale);
  }

  pdf.addPage({ size: [width, height ?? measured.height + 2 * margin], margin: 0 });
  pdf.translate(margin, margin).scale(scale);
  measured.draw(0, 0);
}
