import type { Row } from '../database/tables.ts';

export interface SealedColumn {
  table: string;
  column: string;

  /** The context that the row's value is sealed with. */
  contextOf(row: Row): string;
}

/** In `context`, `{name}` stands for that column of the row, and bytes are written in hex. */
export function sealedIn(table: string, context: string, column = 'sealed'): SealedColumn {
  const contextOf = (row: Row): string =>
    context.replace(/\{(\w+)\}/g, (_, name: string) => {
      const value = row[name];

      return value instanceof Uint8Array ? Buffer.from(value).toString('hex') : String(value);
    });

  return { table, column, contextOf };
}
