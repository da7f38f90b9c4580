import writeXlsx from 'write-excel-file/node';

const toCell = (value) =>
  value instanceof Date ? { value, type: Date, format: 'dd.mm.yyyy' } : value;

/** An xlsx file, from rows of values by sheet name. */
export function workbook(sheets) {
  const all = Object.entries(sheets).map(([sheet, rows]) => ({
    sheet,
    data: rows.map((row) => row.map(toCell)),
  }));

  return writeXlsx(all).toBuffer();
}

/** A CSV file of `count` different people. */
export function longList(count) {
  const rows = Array.from(
    { length: count },
    (_, index) => `Müller${index};Erika;23.12.1990;w;Große Straße ${index};23552;Lübeck`,
  );

  return Buffer.from(['Name;Vorname;Geburtsdatum;Geschlecht;Straße;PLZ;Ort', ...rows].join('\r\n'));
}
