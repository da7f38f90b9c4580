import type { Language } from '#ui/language.tsx';
import { testTexts } from '../../tests/texts.ts';
import { toLocalMinute } from '../local-time.ts';
import { riskTexts } from '../risk/texts.ts';
import type { DiaryDay } from './days.ts';
import type { Entry } from './stored-diary.ts';
import { diaryTexts } from './texts.ts';

type Texts = typeof diaryTexts.en;

/** What a spreadsheet would calculate, also after blanks and in full-width signs. */
const FORMULA_START = /(?<=^|[,;\t])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** The diary as CSV, for the health office or one's doctor. */
export function diaryAsCsv(days: DiaryDay[], language: Language): string {
  const t = diaryTexts[language] ?? diaryTexts.en;
  const rows = [t.columns, ...days.flatMap((day) => rowsOf(day, language))];

  // Where the comma marks decimals, spreadsheets expect semicolons. The BOM tells them it is UTF-8.
  const separator = language === 'en' ? ',' : ';';
  return `\uFEFF${rows.map((row) => `${row.map(asCell).join(separator)}\r\n`).join('')}`;
}

export function detailsOf({ circumstances, note }: Entry, t: Texts): string {
  return [...circumstances.map((one) => t.circumstances[one]), note].filter(Boolean).join(' · ');
}

function rowsOf({ day, risk, tests, met, visits }: DiaryDay, language: Language): string[][] {
  const t = diaryTexts[language] ?? diaryTexts.en;
  const { kinds, states } = testTexts[language] ?? testTexts.en;
  const { encounter } = riskTexts[language] ?? riskTexts.en;
  const time = (moment: number): string => toLocalMinute(moment).slice(11);

  const row = (kind: string, name: string, details = '', phone = '', email = ''): string[] => [
    day,
    kind,
    name,
    details,
    phone,
    email,
  ];

  return [
    ...(risk ? [row(t.risk, risk === 'high' ? encounter.high : encounter.low)] : []),
    ...tests.map(({ kind, outcome }) => row(t.test, kinds[kind], states[outcome].title)),
    ...met.map(({ contact: { kind, name, phone, email }, ...entry }) =>
      row(t.kinds[kind].one, name, detailsOf(entry, t), phone, email),
    ),
    ...visits.map(({ description, address, start, end }) =>
      row(t.checkIn, description, `${time(start)}–${time(end)} · ${address}`),
    ),
  ];
}

/**
 * A venue's name comes from a stranger's QR code, so no cell may become a formula, not even in a
 * program that splits at the other separator. A number gets the mark too, to keep its leading zero.
 */
function asCell(text: string): string {
  const safe = text.replace(/[\r\n]+/g, ' ').replace(FORMULA_START, "'");

  return `"${safe.replace(/^(?=0\d+$)/, "'").replaceAll('"', '""')}"`;
}
