export const MAX_PEOPLE = 10_000;
export const MAX_FILE_BYTES = 10 * 1024 * 1024;

/** What the sheets of an xlsx file may unpack to. 10,000 rows of 30 columns take about 15 MB. */
export const MAX_UNPACKED_BYTES = 40 * 1024 * 1024;
export const MAX_SHEETS = 60;

/** Empty rows count here: some lists leave one after each person. */
export const MAX_ROWS = 30_000;
export const MAX_COLUMNS = 100;

/** How far down the headings may stand. */
export const MAX_TITLE_ROWS = 50;
