import { zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/universal';
import { type Cell, quoted, type Sheet } from './cells.ts';
import { withinBounds } from './grid-bounds.ts';
import { MAX_PEOPLE, MAX_ROWS, MAX_SHEETS } from './limits.ts';
import { pastLimit, Unreadable } from './remarks.ts';
import { unpack } from './unpacking.ts';

const WORKBOOK = 'xl/workbook.xml';
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Every sheet of a workbook: a school may keep one for each class. */
export async function readXlsx(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes);
    if (parts.size === 0) throw new Unreadable('other-format');

    const workbook = parts.get(WORKBOOK) ?? '';
    const names = sheetNamesIn(workbook);
    if (names.length === 0) throw new Unreadable('damaged');
    if (names.length > MAX_SHEETS) throw pastLimit('too-many-sheets', MAX_SHEETS);

    // LibreOffice's spelling, which the reader would miss: every date would be four years off.
    parts.set(WORKBOOK, workbook.replace('date1904="true"', 'date1904="1"'));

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
  const files = [...parts].map(([path, xml]) => [path, Buffer.from(withinBounds(xml))]);

  return new Uint8Array(zipSync(Object.fromEntries(files), { level: 0 })).buffer;
}

/** One at a time, to stop as soon as there are too many rows. */
async function readSheets(archive: ArrayBuffer, names: string[]): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  let count = 0;

  for (const [index, name] of names.entries()) {
    // A sheet that is only a chart has no grid.
    const rows = (await readSheet(archive, index + 1)) ?? [];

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
