import { CsvError, parse } from 'csv-parse/sync';
import type { Sheet } from './cells.ts';
import { knownHeadingsIn } from './headings.ts';
import { MAX_COLUMNS, MAX_PEOPLE, MAX_ROWS, MAX_TITLE_ROWS } from './limits.ts';
import { pastLimit, Unreadable } from './remarks.ts';

const SEPARATORS = [';', ',', '\t', '|'];
const BLANK = /[\s;,|]/;

/** Enough for the titles and the headings. */
const HEAD_LENGTH = 64 * 1024;

export function readCsv(content: string): Sheet {
  const text = withoutEmptyEnd(content).replace(/\r\r\n|\r\n?/g, '\n');
  const separator = separatorOf(text);
  const rows = split(text, separator);

  if (rows.length > MAX_ROWS) throw pastLimit('too-many-rows', MAX_PEOPLE);

  for (const [index, row] of rows.entries()) {
    if (row.findLastIndex(Boolean) >= MAX_COLUMNS) throw pastLimit('too-many-columns', MAX_COLUMNS);
    if (row.some((cell) => holdsRows(cell, separator))) {
      throw new Unreadable('open-quote', { row: index + 1 });
    }
  }

  return { rows: rows.map((row) => row.slice(0, MAX_COLUMNS)) };
}

/** Excel writes out every row that was ever formatted, which can be a million. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && BLANK.test(text.charAt(end - 1))) end--;

  const lineEnd = text.slice(end).search(/[\r\n]/);
  return lineEnd < 0 ? text : text.slice(0, end + lineEnd);
}

/** The one that brings out the most headings. Counting would be misled by titles and addresses. */
function separatorOf(text: string): string {
  const lines = text.slice(0, HEAD_LENGTH).split('\n', MAX_TITLE_ROWS);

  const scores = SEPARATORS.map((separator) =>
    Math.max(...lines.map((line) => knownHeadingsIn(line.split(separator, MAX_COLUMNS)))),
  );

  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ';';
}

function split(text: string, separator: string): string[][] {
  try {
    return parse(text, {
      delimiter: separator,
      record_delimiter: '\n',
      ltrim: true,
      relax_column_count: true,
      relax_quotes: true,
      to: MAX_ROWS + 1,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;

    throw new Unreadable('open-quote', { row: Number(error.records) + 1 });
  }
}

/** A stray quote swallows the people up to the next one. A line with a birth date gives it away. */
function holdsRows(cell: string, separator: string): boolean {
  const [, ...lines] = cell.split('\n');

  return lines.some((line) => {
    const parts = line.split(separator);

    return parts.length > 2 && parts.some((part) => /^[\d ]{1,5}([./-])\d\d?\1\d+ *$/.test(part));
  });
}
