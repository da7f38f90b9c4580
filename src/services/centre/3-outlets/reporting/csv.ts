import type { Download } from '../../0-ground/routing/download.ts';

export type CsvRow = (string | number | null | undefined)[];

/**
 * Where a spreadsheet could see a formula start. That is also after a separator inside the text:
 * one that expects another separator than ours cuts the cell there, quotes or not.
 */
const FORMULA = /(?<=^|[,;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** As German Excel opens it with a double click: UTF-8 with a mark, semicolons, CRLF. */
export function csvFile(name: string, rows: CsvRow[]): Download {
  const lines = rows.map((row) => `${row.map(cellOf).join(';')}\r\n`);

  return {
    name: `${name}.csv`,
    type: 'text/csv; charset=utf-8',
    bytes: Buffer.from(`\ufeff${lines.join('')}`),
  };
}

function cellOf(value: CsvRow[number]): string {
  if (typeof value !== 'string') return String(value ?? '');

  const text = value.replace(FORMULA, "'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
