import type { RecordedResult } from '../../2-record/test-record/tables.ts';
import { isReached, type Way } from '../../2-record/test-record/ways.ts';
import type { TaskKind } from './tables.ts';

export interface Situation {
  /** Of the standing result. */
  outcome: RecordedResult['outcome'] | undefined;
  ways: Way[];
  isWithdrawn: boolean;
  isCodeReplaced: boolean;
}

/**
 * The one place that decides whether staff have to act (C9, C12). Only `not-reached` can wait,
 * since only then a way is left that could bring the result by itself.
 */
export function taskFor({
  outcome,
  ways,
  isWithdrawn,
  isCodeReplaced,
}: Situation): TaskKind | undefined {
  const has = (state: Way['state'], way?: Way['way']): boolean =>
    ways.some((one) => one.state === state && one.way === (way ?? one.way));

  if (isReached(ways)) return undefined;
  if (has('differs')) return 'differs';
  if (!outcome) return undefined;

  if (has('failed', 'app')) return 'delivery-failed';
  if (has('failed', 'mail')) return 'mail-failed';

  const matters = outcome === 'positive' || ways.some((way) => way.hasEarlierLeft);
  if (ways.some((way) => way.canArrive)) return matters ? 'not-reached' : undefined;

  if (isWithdrawn && (matters || has('stopped'))) return 'consent-withdrawn';
  if (!matters) return undefined;

  if (isCodeReplaced) return 'code-replaced';
  return has('unknown') ? 'unconfirmed' : 'no-way';
}
