import { ageOn, isPlainDate } from '#protocol/lib/time.ts';
import type { Cell } from './cells.ts';
import { readDate, readPartialDate, type WrittenDate } from './date-spellings.ts';
import type { DateOrder } from './options.ts';

/** What the list as a whole says about dates that one cell leaves open. */
export interface Calendar {
  today: string;
  order: DateOrder | undefined;

  /** Whether the order was stated, and so also holds against a cell. */
  isStated: boolean;

  /** In a care home, the year 24 is 1924. */
  isElderly: boolean;
}

export type BirthDate =
  | { date: string; isCenturyAssumed: boolean }
  | { fault: 'not-a-date' | 'ambiguous-date' | 'future-date' };

const OLDEST = 110;
const ELDERLY = 70;

export function orderHintedBy(heading: string): DateOrder | undefined {
  if (/\bMM?[/-](DD?|TT?)[/-]/i.test(heading)) return 'month-first';

  return /\b(DD?|TT?)[/-]MM?[/-]/i.test(heading) ? 'day-first' : undefined;
}

export function calendarOf(cells: Cell[], today: string, stated: DateOrder | undefined): Calendar {
  const dates = cells.flatMap((cell) => readDate(cell) ?? []);
  const shown = new Set(dates.flatMap((date) => (date.maySwap && orderShownBy(date)) || []));

  const thisYear = Number(today.slice(0, 4));
  const ages = dates
    .map(({ year }) => (year < 100 ? (thisYear - year) % 100 : thisYear - year))
    .filter((age, index) => age > OLDEST - 100 || (dates[index]?.year ?? 0) >= 100);

  return {
    today,
    order: stated ?? (shown.size === 1 ? [...shown][0] : undefined),
    isStated: stated !== undefined,
    isElderly: ages.filter((age) => age >= ELDERLY).length > ages.length / 2,
  };
}

function orderShownBy({ day, month }: WrittenDate): DateOrder | undefined {
  if (day > 12 === month > 12) return undefined;

  return day > 12 ? 'day-first' : 'month-first';
}

export function birthDateIn(cell: Cell, calendar: Calendar): BirthDate {
  const partial = readPartialDate(cell);
  if (partial && partial > calendar.today) return { fault: 'future-date' };
  if (partial) return { date: partial, isCenturyAssumed: false };

  const written = readDate(cell);
  if (!written) return { fault: 'not-a-date' };

  let { day, month } = written;

  if (written.maySwap) {
    const order = calendar.isStated ? calendar.order : (orderShownBy(written) ?? calendar.order);
    const isOpen = day !== month && Math.min(day, month) > 0 && Math.max(day, month) <= 12;

    if (!order && isOpen) return { fault: 'ambiguous-date' };
    if (order === 'month-first') [day, month] = [month, day];
  }

  const inYear = (year: number): string =>
    `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;

  const choices = written.year < 100 ? centuries(written.year, calendar, inYear) : [];
  const date = (calendar.isElderly ? choices.at(-1) : choices[0]) ?? inYear(written.year);

  if (!isPlainDate(date) || date < '1900') return { fault: 'not-a-date' };
  if (date > calendar.today) return { fault: 'future-date' };

  return { date, isCenturyAssumed: choices.length > 1 };
}

/** The days that a living person with this short year can be born on, the latest first. */
function centuries(year: number, { today }: Calendar, inYear: (year: number) => string): string[] {
  const century = Number(today.slice(0, 2)) * 100;

  return [inYear(century + year), inYear(century - 100 + year)].filter(
    (date) => date <= today && ageOn(today, date) <= OLDEST,
  );
}
