import type { Compilable, CompiledQuery, DialectAdapter } from 'kysely';
import { gather } from '../base/gather.ts';
import type { Queries } from './database.ts';

/** Stands where an item, or one of its fields, will go. */
class Place {
  readonly index: number;
  readonly field: string | undefined;

  constructor(index: number, field?: string) {
    this.index = index;
    this.field = field;
  }
}

export type Prepared<Tables, Item, Row> = (db: Queries<Tables>, items: Item[]) => Promise<Row[]>;

/**
 * A query over a short list of keys or rows, compiled once for each length: for the few that run on
 * every request. `build` gets stand-ins, so it may hand them to the query but never look at them.
 */
export function prepare<Tables, Item, Row>(
  build: (db: Queries<Tables>, items: Item[]) => Compilable<Row>,
): Prepared<Tables, Item, Row> {
  const compiled = new WeakMap<DialectAdapter, CompiledQuery<Row>[]>();

  return async (db, items) => {
    const { adapter } = db.getExecutor();
    const byLength = compiled.get(adapter) ?? [];
    const query = byLength[items.length] ?? build(db, items.map(standInFor)).compile();

    byLength[items.length] = query;
    compiled.set(adapter, byLength);

    const parameters = query.parameters.map((given) => {
      if (!(given instanceof Place)) return given;

      return given.field ? Object(items[given.index])[given.field] : items[given.index];
    });

    const filled = { query: query.query, queryId: query.queryId, sql: query.sql, parameters };
    return (await db.executeQuery<Row>(filled)).rows;
  };
}

function standInFor<Item>(item: Item, index: number): Item {
  if (typeof item !== 'object' || Buffer.isBuffer(item)) return new Place(index) as Item;

  const fields = Object.keys(Object(item)).map((field) => [field, new Place(index, field)]);
  return Object.fromEntries(fields);
}

/** Finds one row by its key. Those who ask in one turn of the event loop share a query. */
export function gatherReads<Tables, Key extends Buffer | string, Row>(
  select: Prepared<Tables, Key, Row>,
  keyOf: (row: Row) => Key,
): (db: Queries<Tables>, key: Key) => Promise<Row | undefined> {
  const readers = new WeakMap<Queries<Tables>, (key: Key) => Promise<Map<string, Row>>>();
  const textOf = (key: Key): string => key.toString('latin1');

  async function read(db: Queries<Tables>, keys: Key[]): Promise<Map<string, Row>> {
    const rows = await select(db, [...new Set(keys)]);

    return new Map(rows.map((row) => [textOf(keyOf(row)), row]));
  }

  return async (db, key) => {
    const reader = readers.get(db) ?? gather((keys: Key[]) => read(db, keys));
    readers.set(db, reader);

    return (await reader(key)).get(textOf(key));
  };
}
