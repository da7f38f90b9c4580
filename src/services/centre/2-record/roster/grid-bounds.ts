/** The xlsx reader fills the whole grid up to the furthest cell, so one cell can cost gigabytes. */

import { MAX_COLUMNS, MAX_PEOPLE, MAX_ROWS } from './limits.ts';
import { pastLimit, Unreadable } from './remarks.ts';

const GRID_START = /<(?:[^<>\s:]*:)?sheetData[\s/>]/;
const EMPTY_CELL = /<(?:\w{1,9}:)?c\s[^<>]*(?:\/>|><\/(?:\w{1,9}:)?c>)/g;
const EMPTY_ROW = /<(?:\w{1,9}:)?row\s[^<>]*(?:\/>|><\/(?:\w{1,9}:)?row>)/g;
const ADDRESS = /\br\s*=\s*["']([^"']*)/g;

/** Cuts a sheet down to its filled cells, and refuses one beyond the limits. Other parts pass. */
export function withinBounds(xml: string): string {
  const start = xml.search(GRID_START);
  if (start < 0) return xml;

  const end = xml.indexOf('>', xml.lastIndexOf('sheetData')) + 1;
  const grid = xml.slice(start, end).replace(EMPTY_CELL, '').replace(EMPTY_ROW, '');

  for (const [, address = ''] of grid.matchAll(ADDRESS)) {
    const [, letters = '', row] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);

    if (!row) throw new Unreadable('damaged');
    if (Number(row) > MAX_ROWS) throw pastLimit('too-many-rows', MAX_PEOPLE);
    if (column > MAX_COLUMNS) throw pastLimit('too-many-columns', MAX_COLUMNS);
  }

  // A row need not state its number. Each has two tags.
  if (grid.split(/[</:]row\b/, 2 * MAX_ROWS + 2).length > 2 * MAX_ROWS + 1) {
    throw pastLimit('too-many-rows', MAX_PEOPLE);
  }

  return `<worksheet>${grid}</worksheet>`;
}
