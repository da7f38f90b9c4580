import { isPlainDate } from '#protocol/lib/time.ts';
import { type Person, person } from '../../0-ground/person.ts';
import { birthDateIn, type Calendar } from './birth-dates.ts';
import { quoted, textOf } from './cells.ts';
import { detailsOf, type Entries, type Entry } from './details.ts';
import type { Meaning } from './heading-words.ts';
import { type Column, wholeNameColumn } from './headings.ts';
import { type Line, placeIn } from './lines.ts';
import { splitName } from './names.ts';
import type { NameOrder } from './options.ts';
import type { Fault, Remarks } from './remarks.ts';

export interface Reading extends Remarks {
  calendar: Calendar;
  nameOrder: NameOrder | undefined;
}

/** Letters that an earlier program lost, or UTF-8 that it took for a code page. */
const GARBLED = /[\ufffd\u2500-\u259f]|Ã[\u0080-\u00bfŸœ–„]|√[§∂ºü©]/;

const HEADED_ORDERS = new Map<Meaning | undefined, NameOrder>([
  ['givenThenFamily', 'given-first'],
  ['familyThenGiven', 'family-first'],
]);

export function columnFor({ columns }: Line, meaning: Meaning): Column | undefined {
  return columns.find((column) => column.meaning === meaning);
}

/** Gives nothing for a line with faults, and names each of them. */
export function personIn(line: Line, reading: Reading): Person | undefined {
  const { faults } = reading;
  const known = faults.length;

  const entries = {
    ...namesOf(line, reading),
    ...bornOf(line, reading),
    ...detailsOf(line, reading),
  };
  const filled = Object.entries(entries).flatMap(([field, entry]) =>
    entry ? [{ field, ...entry }] : [],
  );
  const parsed = person.safeParse(
    Object.fromEntries(filled.map(({ field, text }) => [field, text])),
  );

  for (const { field, text, column } of filled) {
    const issue = parsed.error?.issues.find(({ path }) => path[0] === field);
    const code = issue?.code === 'too_big' ? 'too-long' : faultOf(field, text, issue !== undefined);

    if (code) faults.push({ code, ...placeIn(line, column) });
  }

  return faults.length === known ? parsed.data : undefined;
}

function faultOf(field: string, text: string, isRefused: boolean): Fault['code'] | undefined {
  const isName = field === 'givenName' || field === 'familyName';

  if (isName && !/\p{L}/u.test(text)) return text.includes('??') ? 'garbled' : 'not-a-name';
  if (GARBLED.test(text) || (isName && text.includes('?'))) return 'garbled';
  if (field === 'phone' && /^\d[.,]\d+E\+\d+$/i.test(text)) return 'garbled';
  if (!isRefused) return undefined;

  if (field === 'sex') return 'unknown-sex';
  return field === 'email' ? 'not-an-email' : 'garbled';
}

function required(line: Line, column: Column | undefined, { faults }: Remarks): Entry | undefined {
  if (!column) return undefined;

  const text = textOf(line.cells[column.index]);
  if (text) return { text, column };

  faults.push({ code: 'empty', ...placeIn(line, column) });
  return undefined;
}

function namesOf(line: Line, reading: Reading): Entries {
  const column = wholeNameColumn(line.columns);

  if (!column) return separateNamesOf(line, reading);

  const whole = required(line, column, reading);
  if (!whole) return {};

  const [, only] = /^([^,]+?) ?, ?[-–]$/.exec(whole.text) ?? [];
  if (only) return { familyName: onlyName(line, { column, text: only }, reading) };

  const name = splitName(whole.text, HEADED_ORDERS.get(column.meaning), reading.nameOrder);

  if (!name) {
    reading.faults.push({ code: 'half-a-name', ...placeIn(line, column) });
    return {};
  }

  if (name.isOrderAssumed && !reading.notices.some(({ code }) => code === 'name-order-assumed')) {
    const detail = quoted(name.familyName);

    reading.notices.push({ code: 'name-order-assumed', ...placeIn(line, column), detail });
  }

  return {
    givenName: { column, text: name.givenName },
    familyName: { column, text: name.familyName },
  };
}

/** A family name that is merely empty is more likely forgotten, so it takes a dash to have none. */
function separateNamesOf(line: Line, reading: Reading): Entries {
  const [given, family] = [columnFor(line, 'givenName'), columnFor(line, 'familyName')];
  const isNone = (column: Column | undefined, none: RegExp): boolean =>
    column !== undefined && none.test(textOf(line.cells[column.index]));

  const hasNoGiven = isNone(given, /^[-–]?$/);

  if (hasNoGiven && !isNone(family, /^[-–]?$/)) {
    return { familyName: onlyName(line, required(line, family, reading), reading) };
  }

  if (!hasNoGiven && isNone(family, /^[-–]$/)) {
    return { givenName: onlyName(line, required(line, given, reading), reading) };
  }

  return { givenName: required(line, given, reading), familyName: required(line, family, reading) };
}

function onlyName(line: Line, name: Entry | undefined, { notices }: Remarks): Entry | undefined {
  if (name) notices.push({ code: 'one-name', ...placeIn(line, name.column) });

  return name;
}

function bornOf(line: Line, reading: Reading): Entries {
  const { column } = required(line, columnFor(line, 'birthDate'), reading) ?? {};
  if (!column) return {};

  const born = birthDateIn(line.cells[column.index] ?? '', reading.calendar);

  if ('fault' in born) {
    reading.faults.push({ code: born.fault, ...placeIn(line, column) });
    return {};
  }

  if (born.isCenturyAssumed) {
    const detail = born.date.slice(0, 4);

    reading.notices.push({ code: 'century-assumed', ...placeIn(line, column), detail });
  }

  if (!isPlainDate(born.date)) {
    reading.notices.push({ code: 'partial-date', ...placeIn(line, column), detail: born.date });
  }

  return { birthDate: { column, text: born.date } };
}
