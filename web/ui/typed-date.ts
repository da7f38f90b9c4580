import { isPlainDate, type PlainDate } from '#protocol/lib/time.ts';

const DAY_FIRST = /^(\d{1,2})[./ ,-]+(\d{1,2})[./ ,-]+(\d{4})$|^(\d{2})(\d{2})(\d{4})$/;

/** Reads `23.12.1990`, `23121990` from a number pad, or `1990-12-23`. The year has four digits. */
export function readTypedDate(typed: string): PlainDate | undefined {
  const text = typed.trim();
  const [day, month, year] = DAY_FIRST.exec(text)?.slice(1).filter(Boolean) ?? [];
  const date = year ? `${year}-${month?.padStart(2, '0')}-${day?.padStart(2, '0')}` : text;

  return isPlainDate(date) ? date : undefined;
}
