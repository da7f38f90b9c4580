import type { Transaction } from '#platform/database/database.ts';
import type { Centre, CentreTables, Db } from '../context.ts';
import { type Author, append, type Entry } from './chain.ts';

export interface Change {
  tx: Db;

  /** Writes to the input log, in the same transaction: both are stored, or neither. */
  record(entry: Entry): Promise<void>;
}

/** Changes an organisation's data. Its changes run one after another, across replicas. */
export function change<Result>(
  centre: Centre,
  author: Author,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  return centre.db.write(async (transaction) => work(await enter(centre, transaction, author)));
}

/** For a write that finds out on the way whose data it changes. */
export async function enter(
  centre: Centre,
  { tx, lock }: Transaction<CentreTables>,
  author: Author,
): Promise<Change> {
  await lock(`organisation/${author.organisationId}`);

  return { tx, record: (entry) => append(centre, tx, author, entry) };
}

/** Logs something that changes nothing else, such as reading. */
export function note(centre: Centre, author: Author, entry: Entry): Promise<void> {
  return change(centre, author, ({ record }) => record(entry));
}
