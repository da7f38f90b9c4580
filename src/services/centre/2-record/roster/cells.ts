/** CSV has only text. A date cell holds midnight in UTC. */
export type Cell = string | number | Date;

export interface Sheet {
  name?: string;

  /** With the empty ones, so that an index gives the row's number. */
  rows: Cell[][];
}

const MAX_QUOTED = 120;

/** What pasting from mails and web pages leaves behind. Joiners stay: Persian needs them. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

/** As a person reads the cell: on one line, and without stray blanks. */
export function textOf(cell: Cell | undefined): string {
  if (cell === '' || cell === undefined) return '';
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#' : cell.toJSON().slice(0, 10);

  const text = String(cell).replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();

  // Exports write ="01067" to keep Excel from dropping the zero. Plain quotes stay on a padded cell.
  return /^=?"([^"]*)"$/.exec(text)?.[1]?.trim() ?? text;
}

/** For a message: short, and with nothing in it that a terminal would obey. */
export function quoted(cell: Cell | undefined): string {
  const text = textOf(cell);
  const shown = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;

  return shown.replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
}

/** For comparing words: `Straße`, `STRASSE` and `strasse` are one. */
export function folded(text: string): string {
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[äöü]/g, (umlaut) => `${umlaut.normalize('NFD')[0]}e`)
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));

  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}
