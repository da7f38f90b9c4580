import type { TestRow } from '../../2-record/test-record/access.ts';
import { linkOf } from '../../2-record/test-record/link.ts';
import type { Way, WaysOf } from '../../2-record/test-record/ways.ts';
import { codesOf, differenceIn } from './codes.ts';
import { type DeliveryRow, deliveriesOf, hasExpired } from './queue.ts';

export const appWays: WaysOf = async ({ centre, db, tests }) => {
  const deliveries = await deliveriesOf(db, tests);
  const codes = await codesOf(db, tests);

  return ({ row, results }) => {
    const all = results.map(({ id }) => deliveries.get(id));
    const hasEarlierLeft = all.slice(0, -1).some(mayHaveLeft);

    const onServer = differenceIn(centre, codes.get(row.id));
    if (onServer) return [{ way: 'app', state: 'differs', onServer, hasEarlierLeft }];

    const state = stateOf(row, all);

    // Nothing says that the person has been given a code that took the place of theirs.
    const canArrive =
      (state === 'queued' || state === 'sent') &&
      !linkOf(centre, row)?.isReplacement &&
      !hasExpired(centre, row);

    return [{ way: 'app', state, canArrive, hasEarlierLeft }];
  };
};

function mayHaveLeft(delivery: DeliveryRow | undefined): boolean {
  return Boolean(
    delivery && (delivery.state === 'delivered' || delivery.in_doubt || delivery.has_left),
  );
}

function stateOf({ link }: TestRow, all: (DeliveryRow | undefined)[]): Way['state'] {
  const standing = all.at(-1);

  if (standing?.state === 'delivered' && !standing.is_stale) {
    if (standing.receipt === 'fetched') return 'reached';
    if (standing.receipt === 'lost') return 'lapsed';

    return standing.receipt === 'unknown' || !link ? 'unknown' : 'sent';
  }

  if (!link) return all.findLast(Boolean)?.state === 'cancelled' ? 'stopped' : undefined;
  if (standing?.is_stale) return 'lapsed';

  return standing && (standing.state === 'queued' ? 'queued' : 'failed');
}
