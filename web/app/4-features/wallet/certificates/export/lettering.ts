import {
  type PDFDocument,
  type PDFFont,
  type PDFImage,
  type PDFPage,
  rgb,
  StandardFonts,
} from '@cantoo/pdf-lib';

/** Pixels for each point of a drawn line: over 400 dots an inch. */
const SHARPNESS = 6;

/** A drawn line's room above and below its baseline, in font sizes. */
const [ASCENT, DESCENT] = [1.25, 0.6];

export interface Place {
  x: number;

  /** Of the baseline, from the bottom of the page. */
  y: number;

  /** A longer line is set smaller, never cut. */
  width: number;
  size: number;
  isBold?: boolean;

  /** From 0 for black to 1 for white. */
  grey?: number;
}

export type Write = (page: PDFPage, text: string, place: Place) => Promise<void>;

/**
 * Writes lines in any script without shipping a font. Western text is set in the font that every
 * PDF reader has. For anything else the browser draws the line, with the device's fonts, shaping
 * and direction, and the page gets that picture.
 */
export async function letteringFor(pdf: PDFDocument): Promise<Write> {
  const regular = await pdf.embedFont(StandardFonts.Helvetica);
  const bold = await pdf.embedFont(StandardFonts.HelveticaBold);
  const western = new Set(regular.getCharacterSet());
  const pictures = new Map<string, PDFImage>();

  return async (page, written, place) => {
    const text = written.normalize('NFC').replace(/\s+/g, ' ').trim();
    const isWestern = [...text].every((letter) => western.has(letter.codePointAt(0) ?? 0));
    if (isWestern) return setLine(page, text, place, place.isBold ? bold : regular);

    const key = JSON.stringify([text, place.size, place.isBold, place.grey]);
    const picture = pictures.get(key) ?? (await pdf.embedPng(drawnLine(text, place)));
    const { width, height } = picture.scale(Math.min(1 / SHARPNESS, place.width / picture.width));

    pictures.set(key, picture);
    page.drawImage(picture, {
      x: place.x,
      y: place.y - (height * DESCENT) / (ASCENT + DESCENT),
      width,
      height,
    });
  };
}

function setLine(page: PDFPage, text: string, place: Place, font: PDFFont): void {
  const { x, y, width, grey = 0 } = place;
  const size = Math.min(place.size, width / font.widthOfTextAtSize(text, 1));

  page.drawText(text, { x, y, size, font, color: rgb(grey, grey, grey) });
}

function drawnLine(text: string, { size, isBold, grey = 0 }: Place): string {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot draw.');

  const pixels = size * SHARPNESS;
  const font = `${isBold ? 'bold ' : ''}${pixels}px Helvetica, Arial, sans-serif`;

  context.font = font;
  canvas.width = Math.ceil(context.measureText(text).width) + SHARPNESS;
  canvas.height = Math.ceil(pixels * (ASCENT + DESCENT));

  // Sizing a canvas resets its context.
  context.font = font;
  context.fillStyle = `hsl(0 0% ${grey * 100}%)`;
  context.fillText(text, 0, pixels * ASCENT);

  return canvas.toDataURL('image/png');
}
