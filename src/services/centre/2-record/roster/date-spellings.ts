import { type Cell, folded, textOf } from './cells.ts';

export interface WrittenDate {
  /** Below 100 if the century was left out. */
  year: number;
  month: number;
  day: number;

  /** Written with slashes or dashes, as Americans do: day and month may be the other way round. */
  maySwap?: boolean;
}

const MONTHS = [
  'jan januar january jaen jaenner',
  'feb febr februar february',
  'mar march maer maerz mrz',
  'apr april',
  'mai may',
  'jun juni june',
  'jul juli july',
  'aug august',
  'sep sept september',
  'okt oct oktober october',
  'nov november',
  'dez dec dezember december',
].map((names) => names.split(' '));

const YEAR = String.raw`(?<year>\d{4}|\d\d)`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const NAME = String.raw`(?<name>\p{L}{3,9})`;

const SPELLINGS = [
  String.raw`(?<year>\d{4})[./ -]+(?<month>\d\d?)[./ -]+(?<day>\d\d?)\.?`,
  String.raw`(?<day>\d\d?)[., ]+(?<month>\d\d?)[., ]+${YEAR}\.?`,
  String.raw`(?<day>\d\d?) ?(?<swap>[/-]) ?(?<month>\d\d?) ?[/-] ?${YEAR}`,
  `${DAY}(?: of)?[./ -]*${NAME}[.,/ -]*${YEAR}`,
  `${NAME}[./ -]*${DAY}[,/ -]+${YEAR}`,
  String.raw`(?<year>\d{4})[./ -]+${NAME}[./ -]+${DAY}`,

  // No eight digits fit both, since no month is 19 or 20.
  String.raw`(?<year>(?:19|20)\d\d)(?<month>0\d|1[0-2])(?<day>\d\d)`,
  String.raw`(?<day>\d\d?)(?<month>\d\d)(?<year>(?:19|20)\d\d)`,
  String.raw`(?<day>\d\d)(?<month>\d\d)(?<year>\d\d)`,
].map((spelling) => new RegExp(`^${spelling}$`, 'iu'));

const UNKNOWN = String.raw`(?:00?|xx|\?\?)`;
const WHOLE_YEAR = String.raw`(?<year>(?:19|20)\d\d)`;
const MONTH = '(?<month>0?[1-9]|1[0-2])';

const PARTIAL_SPELLINGS = [
  `(?:${UNKNOWN}[./]){0,2}${WHOLE_YEAR}(?:-${UNKNOWN}){0,2}`,
  `(?:${UNKNOWN}[./])?${MONTH}[./]${WHOLE_YEAR}`,
  `${WHOLE_YEAR}-${MONTH}(?:-${UNKNOWN})?`,
].map((spelling) => new RegExp(`^${spelling}$`, 'i'));

const WEEKDAY = /^(?:(?:mo|di|mi|do|fr|sa|so|tu|we|th|su)\p{L}*\.?,? |\* ?|geb\. ?|')/iu;

/** With a zone, only midnight: 23:00Z is some other place's next day. */
const TIME =
  /,?[ T](?:\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AP]M)?|00:00(?::00(?:\.0+)?)? ?(?:Z|UTC|[+-]\d\d:?\d\d))$/i;

const MAX_LENGTH = 60;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY_LENGTH = 86_400_000;

/** Takes a date apart, without judging whether there is such a day. */
export function readDate(cell: Cell): WrittenDate | undefined {
  if (cell instanceof Date) return fromSerial((cell.getTime() - DAY_ZERO) / DAY_LENGTH);

  const text = textOf(cell);
  if (text.length > MAX_LENGTH) return undefined;
  if (/^[1-9]\d{3,4}([.,]0+)?$/.test(text)) return fromSerial(Number.parseInt(text, 10));

  const bare = text.replace(WEEKDAY, '').replace(TIME, '');
  const parts = SPELLINGS.map((spelling) => spelling.exec(bare)).find(Boolean)?.groups;
  if (!parts || /^00\d\d$/.test(parts.year ?? '')) return undefined;

  const { year, month, day, name, swap } = parts;

  return {
    year: Number(year),
    month: name ? MONTHS.findIndex((names) => names.includes(folded(name))) + 1 : Number(month),
    day: Number(day),
    maySwap: swap !== undefined,
  };
}

/** A birth date whose day or month is unknown, as `YYYY-MM` or `YYYY`. */
export function readPartialDate(cell: Cell): string | undefined {
  const text = textOf(cell);
  const parts = PARTIAL_SPELLINGS.map((spelling) => spelling.exec(text)).find(Boolean)?.groups;
  if (!parts) return undefined;

  return parts.month ? `${parts.year}-${parts.month.padStart(2, '0')}` : parts.year;
}

/** Spreadsheets count days. A small count is an age or a year that was typed into a date cell. */
function fromSerial(serial: number): WrittenDate | undefined {
  if (!(serial > 2100)) return undefined;

  const date = new Date(DAY_ZERO + Math.floor(serial) * DAY_LENGTH);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}
