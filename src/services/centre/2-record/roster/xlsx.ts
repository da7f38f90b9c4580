import { zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/universal';
import { type Cell, quoted, type Sheet } from './cells.ts';
import { withinBounds } from './grid-bounds.ts';
import { MAX_PEOPLE, MAX_ROWS, MAX_SHEETS } from './limits.ts';
import { pastLimit, Unreadable } from './remarks.ts';
import { unpack } from './unpacking.ts';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Every sheet of a workbook: a school may keep one for each class. */
export async function readXlsx(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes);
    if (parts.size === 0) throw new Unreadable('other-format');

    const names = sheetNamesIn(parts.get('xl/workbook.xml') ?? '');
    if (names.length === 0) throw new Unreadable('damaged');
    if (names.length > MAX_SHEETS) throw pastLimit('too-many-sheets', MAX_SHEETS);

    return await readSheets(repacked(parts), names);
  } catch (error) {
    // Neither library has one class for all that a broken file can cause.
    throw error instanceof Unreadable ? error : new Unreadable('damaged');
  }
}

function sheetNamesIn(workbook: string): string[] {
  return Array.from(workbook.matchAll(/<(?:\w+:)?sheet\s[^<]*/g), ([tag]) => {
    const [, , name = ''] = /\sname=(["'])(.*?)\1/.exec(tag) ?? [];

    return quoted(name.replace(/&(amp|lt|gt|quot|apos);/g, (_, entity) => ENTITIES[entity] ?? ''));
  });
}

/** The reader gets only what was checked here. */
function repacked(parts: Map<string, string>): ArrayBuffer {
  const files = [...parts].map(([path, xml]) => [
    path,
    Buffer.from(mended(path, withinBounds(xml))),
  ]);

  return new Uint8Array(zipSync(Object.fromEntries(files), { level: 0 })).buffer;
}

/** Rewrites what the reader would misread or fail at. */
function mended(path: string, xml: string): string {
  // A chart on a sheet of its own becomes an empty sheet.
  if (/^xl\/chartsheets\/[^/]+$/.test(path)) return '<worksheet><sheetData/></worksheet>';
  if (path.endsWith('.rels')) return xml.replaceAll('/chartsheet"', '/worksheet"');

  // LibreOffice's spelling. Unnoticed, it puts every date four years off.
  if (path === 'xl/workbook.xml') return xml.replace('date1904="true"', 'date1904="1"');

  // With a time, a date would be taken as local, and be the day before in UTC.
  return xml.replace(/(?<=v>\d{4}-\d\d-\d\d)T[\d:.]+(?=<)/g, '');
}

/** One at a time, to stop as soon as there are too many rows. */
async function readSheets(archive: ArrayBuffer, names: string[]): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  let count = 0;

  for (const [index, name] of names.entries()) {
    const rows = await readSheet(archive, index + 1);

    count += rows.length;
    if (count > MAX_ROWS) throw pastLimit('too-many-rows', MAX_PEOPLE);

    sheets.push({
      name: names.length > 1 ? name : undefined,
      rows: rows.map((row) => row.map(toCell)),
    });
  }

  return sheets;
}

function toCell(value: unknown): Cell {
  return value instanceof Date || typeof value === 'number' ? value : String(value ?? '');
}
