import type { Compilable, CompiledQuery, DialectAdapter } from 'kysely';
import type { Queries } from './database.ts';

/** No real parameter starts with this: PostgreSQL's text cannot hold it. */
const MARK = '\0';

/**
 * A query that is built and compiled once, for the few that run on every request. `build` gets
 * stand-ins for the values, so it may only hand them to the query, and never look at them.
 */
export function prepare<Tables, Values extends object, Row>(
  build: (db: Queries<Tables>, values: Values) => Compilable<Row>,
): (db: Queries<Tables>, values: Values) => Promise<Row[]> {
  const compiled = new WeakMap<DialectAdapter, CompiledQuery<Row>>();

  return async (db, values) => {
    const { adapter } = db.getExecutor();
    let query = compiled.get(adapter);

    if (!query) {
      const standIns = Object.fromEntries(Object.keys(values).map((name) => [name, MARK + name]));

      query = build(db, standIns as Values).compile();
      compiled.set(adapter, query);
    }

    const parameters = query.parameters.map((given) =>
      typeof given === 'string' && given[0] === MARK ? Reflect.get(values, given.slice(1)) : given,
    );

    return (await db.executeQuery<Row>({ ...query, parameters })).rows;
  };
}
