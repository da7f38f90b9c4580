import { isBirthDate, isPlainDate, type PlainDate } from '#protocol/lib/time.ts';

const DAY_FIRST = /^(\d{1,2})[./ ,-]+(\d{1,2})[./ ,-]+(\d{4})$|^(\d{2})(\d{2})(\d{4})$/;

const UNKNOWN = /^(?:(?:00?|xx)[./ ,-]+){1,2}|(?:-(?:00|xx)){1,2}$/gi;
const MONTH_FIRST = /^(?:(\d{1,2})[./ ,-]+)?((?:19|20)\d\d)$/;

/** What an Arabic or Persian keyboard types. Both rows of digits start at a multiple of 16. */
const ARABIC_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g;

/** Reads `23.12.1990`, `23121990` from a number pad, or `1990-12-23`. The year has four digits. */
export function readTypedDate(typed: string): PlainDate | undefined {
  const text = inLatinDigits(typed).trim();
  const [day, month, year] = DAY_FIRST.exec(text)?.slice(1).filter(Boolean) ?? [];
  const date = year ? `${year}-${month?.padStart(2, '0')}-${day?.padStart(2, '0')}` : text;

  return isPlainDate(date) ? date : undefined;
}

/** Also reads what is known of one: `6.1950` or `1950`, and `00.06.1950` or `XX.XX.1950` off an ID. */
export function readTypedBirthDate(typed: string): string | undefined {
  const known = inLatinDigits(typed)
    .trim()
    .replace(/^00(\d\d)(\d{4})$/, '$1.$2')
    .replace(UNKNOWN, '');

  const [, month, year] = MONTH_FIRST.exec(known) ?? [];
  const date = month ? `${year}-${month.padStart(2, '0')}` : (year ?? known);

  return readTypedDate(typed) ?? (/^(19|20)/.test(date) && isBirthDate(date) ? date : undefined);
}

function inLatinDigits(typed: string): string {
  return typed.replace(ARABIC_DIGIT, (digit) => String(digit.charCodeAt(0) % 16));
}
