import { toLocalMinute } from '#app/1-basics/time/local-time.ts';
import { LANGUAGES, type Language } from '#locales/languages.ts';
import type { Texts } from '#ui/texts.ts';
import type { DiaryDay } from './days.ts';
import type { Entry } from './stored-diary.ts';

/** What a spreadsheet would calculate, also after blanks and in full-width signs. */
const FORMULA_START = /(?<=^|[,;\t])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** The diary as CSV, for the health office or one's doctor. */
export function diaryAsCsv(days: DiaryDay[], language: Language, t: Texts<'app'>): string {
  const rows = [t.list('diary.columns'), ...days.flatMap((day) => rowsOf(day, t))];

  // Where the comma marks decimals, spreadsheets expect semicolons. The BOM tells them it is UTF-8.
  const separator = (0.5).toLocaleString(LANGUAGES[language].locale).includes(',') ? ';' : ',';
  return `\uFEFF${rows.map((row) => `${row.map(asCell).join(separator)}\r\n`).join('')}`;
}

export function detailsOf({ circumstances, note }: Entry, t: Texts<'app'>): string {
  return [...circumstances.map((one) => t(`diary.circumstances.${one}`)), note]
    .filter(Boolean)
    .join(' · ');
}

function rowsOf({ day, risk, tests, met, visits }: DiaryDay, t: Texts<'app'>): string[][] {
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
    ...(risk
      ? [row(t('diary.risk'), t(`risk.encounter.${risk === 'high' ? 'high' : 'low'}`))]
      : []),
    ...tests.map(({ kind, outcome }) =>
      row(t('diary.test'), t(`tests.kinds.${kind}`), t(`tests.states.${outcome}.title`)),
    ),
    ...met.map(({ contact: { kind, name, phone, email }, ...entry }) =>
      row(t(`diary.kinds.${kind}.one`), name, detailsOf(entry, t), phone, email),
    ),
    ...visits.map(({ description, address, start, end }) =>
      row(t('diary.checkIn'), description, `${time(start)}–${time(end)} · ${address}`),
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
