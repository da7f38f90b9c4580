import {
  fill,
  PageSizes,
  PDFDocument,
  type PDFPage,
  rectangle,
  rgb,
  setFillingColor,
} from '@cantoo/pdf-lib';
import { create } from 'qrcode';
import { dayIn, nameOf, standardNameOf } from '#app/2-records/certificates/names.ts';
import type { Language } from '#locales/languages.ts';
import type { Certificate, TrustLists } from '#protocol/index.ts';
import type { Texts } from '#ui/texts.ts';
import { type Fact, factsOf } from '../../pass/facts.ts';
import { english } from './english.ts';
import { letteringFor, type Write } from './lettering.ts';

/** In points. */
const [WIDTH, HEIGHT] = PageSizes.A4;
const MARGIN = 50;
const LINE = WIDTH - 2 * MARGIN;
const CODE = 200;
const LABELS = 150;
const ROW = 32;

const MUTED = 0.35;

/** Dates that no border guard can misread. */
const formats = {
  day: (plainDate: string): string => plainDate,
  dateTime: (moment: string | number | Date): string =>
    `${new Date(moment).toISOString().slice(0, 16).replace('T', ' ')} UTC`,
};

interface Options {
  lists: TrustLists;
  language: Language;
  t: Texts<'app.facts'>;
  isTraining: boolean;
}

/** One A4 page for each certificate, in the app's language and in English. */
export async function renderCertificates(
  chosen: Certificate[],
  options: Options,
): Promise<Uint8Array> {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const write = await letteringFor(pdf);

  pdf.setTitle(options.t('document'));
  pdf.setLanguage(options.language);

  for (const certificate of chosen) {
    const page = pdf.addPage(PageSizes.A4);

    await drawFrame(page, write, certificate, options);
    drawCode(page, certificate.text);
    await drawRows(page, write, certificate, options);
  }

  return pdf.save();
}

async function drawFrame(
  page: PDFPage,
  write: Write,
  { type }: Certificate,
  { language, t: own, isTraining }: Options,
): Promise<void> {
  const band = { x: MARGIN, width: LINE, grey: 1 };
  const foot = { x: MARGIN, width: LINE, size: 8.5, grey: MUTED };

  page.drawRectangle({
    x: 0,
    y: HEIGHT - 96,
    width: WIDTH,
    height: 96,
    color: rgb(0.04, 0.29, 0.39),
  });
  await write(page, both(own(`types.${type}`), english(`types.${type}`)), {
    ...band,
    y: HEIGHT - 52,
    size: 20,
    isBold: true,
  });
  await write(page, both(own('document'), english('document')), {
    ...band,
    y: HEIGHT - 73,
    size: 11,
  });

  if (isTraining) {
    await write(page, both(own('training'), english('training')), {
      x: MARGIN,
      y: HEIGHT - 114,
      width: LINE,
      size: 11,
      isBold: true,
    });
  }

  await write(page, own('notice'), { ...foot, y: 46 });
  if (language !== 'en') await write(page, english('notice'), { ...foot, y: 34 });
}

/** One path, because readers draw hairlines between squares that are filled one by one. */
function drawCode(page: PDFPage, text: string): void {
  const { size, data } = create(text, { errorCorrectionLevel: 'M' }).modules;
  const [side, left, top] = [CODE / size, (WIDTH - CODE) / 2, HEIGHT - 134];

  page.pushOperators(setFillingColor(rgb(0, 0, 0)));

  data.forEach((isDark, index) => {
    const [column, row] = [index % size, Math.floor(index / size)];

    if (isDark)
      page.pushOperators(rectangle(left + column * side, top - (row + 1) * side, side, side));
  });

  page.pushOperators(fill());
}

async function drawRows(
  page: PDFPage,
  write: Write,
  certificate: Certificate,
  options: Options,
): Promise<void> {
  const englishRows = rowsOf(certificate, { ...options, language: 'en', t: english });

  for (const [index, [label, value]] of rowsOf(certificate, options).entries()) {
    const [englishLabel = label, englishValue = value] = englishRows[index] ?? [];
    const top = HEIGHT - 134 - CODE - 22 - index * ROW;
    const left = { x: MARGIN, width: LABELS - 10, grey: MUTED };
    const right = { x: MARGIN + LABELS, width: LINE - LABELS, isBold: index === 0 };

    page.drawRectangle({
      x: MARGIN,
      y: top,
      width: LINE,
      height: 0.5,
      color: rgb(0.8, 0.84, 0.85),
    });

    await write(page, label, { ...left, y: top - (label === englishLabel ? 20 : 14), size: 9.5 });
    if (label !== englishLabel) await write(page, englishLabel, { ...left, y: top - 25, size: 8 });
    await write(page, both(value, englishValue), {
      ...right,
      y: top - 20,
      size: index === 0 ? 14 : 11,
    });
  }
}

function rowsOf(certificate: Certificate, { lists, language, t }: Options): Fact[] {
  const { hcert } = certificate;

  return [
    [t('name'), nameOf(hcert)],
    [t('standardName'), standardNameOf(hcert)],
    [t('birthDate'), dayIn(hcert.dob, formats.day)],
    ...factsOf(certificate, { lists, language, formats, t }),
  ];
}

function both(own: string, english: string): string {
  return own === english ? own : `${own} / ${english}`;
}
