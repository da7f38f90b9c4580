/** Finds the rows that are people among a sheet's titles, headings, gaps and totals. */

import { type Cell, columnLetter, quoted, type Sheet, textOf } from './cells.ts';
import { readDate } from './date-spellings.ts';
import { type Column, columnsOf, knownHeadingsIn, missingFrom, repeatedIn } from './headings.ts';
import { MAX_TITLE_ROWS } from './limits.ts';
import type { Fault, Place, Remarks } from './remarks.ts';

/** A row that is meant to be a person. */
export interface Line {
  sheet: string | undefined;
  row: number;
  cells: Cell[];
  columns: Column[];
}

/** How a total, a footer or the title of a group starts. */
const CAPTION =
  /^(?:[#*]|(?:summe|gesamt\p{L}*|insgesamt|total|anzahl|count|stand|as of|seite|page|erstellt|gedruckt|exportiert|created|printed|exported|generated|quelle|source|hinweis|note|wohnbereich|station|etage|klasse|gruppe|abteilung|class|group|ward|floor)(?!\p{L}).*[\d:]|\d+ (?:personen|bewohner|einträge|datensätze|people|rows|records))/iu;

export function placeIn({ sheet, row, cells }: Line, { index, heading }: Column): Place {
  const value = quoted(cells[index]);

  return { sheet, row, column: columnLetter(index), heading: quoted(heading), value };
}

/** Gives nothing for a sheet that has no headings. */
export function linesOf({ name: sheet, rows }: Sheet, remarks: Remarks): Line[] | undefined {
  const start = rows.slice(0, MAX_TITLE_ROWS).findIndex(isHeadings);
  if (start < 0) return undefined;

  const lines: Line[] = [];
  let columns: Column[] = [];

  for (const [offset, cells] of rows.slice(start).entries()) {
    const row = start + offset + 1;

    // Headings come again after a page break, or where two lists were pasted together.
    if (isHeadings(cells)) {
      columns = columnsOf(cells);
      judgeHeadings({ sheet, row, cells, columns }, offset === 0, remarks);
    } else if (isPerson({ sheet, row, cells, columns }, remarks)) {
      lines.push({ sheet, row, cells, columns });
    }
  }

  return lines;
}

/** Says what the row that comes closest to headings lacks, if any has `least` known ones. */
export function missingHeadings({ name: sheet, rows }: Sheet, least: number): Fault[] {
  const scores = rows.slice(0, MAX_TITLE_ROWS).map(knownHeadingsIn);
  const index = scores.indexOf(Math.max(least, ...scores));
  const cells = rows[index];
  if (!cells) return [];

  const value = quoted(cells.map(textOf).filter(Boolean).join(', '));

  return missingFrom(columnsOf(cells)).map((detail) => ({
    code: 'missing-column',
    sheet,
    row: index + 1,
    value,
    detail,
  }));
}

function isHeadings(cells: Cell[]): boolean {
  return knownHeadingsIn(cells) > 1 && missingFrom(columnsOf(cells)).length === 0;
}

function judgeHeadings(line: Line, isFirst: boolean, { faults, notices }: Remarks): void {
  const at = (column: Column): Place => ({ ...placeIn(line, column), value: undefined });

  for (const column of repeatedIn(line.columns)) {
    faults.push({ code: 'column-twice', ...at(column) });
  }

  for (const column of isFirst ? line.columns : []) {
    if (column.heading && !column.meaning) notices.push({ code: 'column-skipped', ...at(column) });
  }
}

function isPerson(line: Line, { faults, notices }: Remarks): boolean {
  const { sheet, row, cells, columns } = line;
  const texts = cells.map(textOf).map((text) => (/^[-=_]+$/.test(text) ? '' : text));
  const filled = texts.filter(Boolean);
  const whole = filled.join(' ');

  const hasDetails = columns.some(({ meaning, index }) => meaning && texts[index]);
  const isCaption = filled.length <= 2 && CAPTION.test(whole) && !hasBirthDate(line);

  if (!hasDetails || isCaption) {
    // A form's spare rows are often numbered in advance.
    if (/\p{L}/u.test(whole)) {
      notices.push({ code: 'row-skipped', sheet, row, value: quoted(whole) });
    }

    return false;
  }

  const extra = texts.findIndex((text, index) => text && index >= columns.length);
  if (extra < 0) return true;

  const value = quoted(cells[extra]);
  faults.push({ code: 'extra-cells', sheet, row, column: columnLetter(extra), value });
  return false;
}

/** A row with a date where the birth date belongs is a person, even one called Page. */
function hasBirthDate({ cells, columns }: Line): boolean {
  const born = columns.find(({ meaning }) => meaning === 'birthDate');
  const isLabelled = cells.some((cell) => textOf(cell).endsWith(':'));

  return !isLabelled && readDate(cells[born?.index ?? -1] ?? '') !== undefined;
}
