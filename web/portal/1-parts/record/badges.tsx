import { CheckCheck, CircleAlert, CircleHelp, CircleOff, Clock, Send } from 'lucide-react';
import type { ReactElement } from 'react';
import { Badge } from '#ui/Badge.tsx';
import { useTexts } from '#ui/texts.ts';
import { type Look, OUTCOME_LOOKS } from './outcome-looks.ts';
import type { Result, TestSummary, Way } from './useTests.ts';

/** Of a result that has not reached its person, the board shows the first state that a way has. */
const WAY_LOOKS: Record<Way['state'], Look> = {
  differs: { tone: 'bad', icon: CircleAlert },
  failed: { tone: 'bad', icon: CircleAlert },
  lapsed: { tone: 'warn', icon: CircleAlert },
  queued: { tone: 'neutral', icon: Send },
  sent: { tone: 'neutral', icon: Clock },
  unknown: { tone: 'warn', icon: CircleHelp },
  stopped: { tone: 'neutral', icon: CircleOff },
  reached: { tone: 'brand', icon: CheckCheck },
};

export function OutcomeBadge({ outcome }: Pick<Result, 'outcome'>): ReactElement {
  const t = useTexts('portal.record');

  return <Badge {...OUTCOME_LOOKS[outcome]}>{t(`outcomes.${outcome}`)}</Badge>;
}

export function WayBadge({ test, way, state }: Way & { test: TestSummary }): ReactElement {
  const t = useTexts('portal.reach.ways');
  const key = `${way}-${state}`;

  if (key === 'app-queued' && test.latest?.delivery?.isFailing) {
    return <Badge {...WAY_LOOKS.lapsed}>{t('app-failing')}</Badge>;
  }

  return <Badge {...WAY_LOOKS[state]}>{t(t.has(key) ? key : 'none')}</Badge>;
}

/** The one thing to know about where a test's result is. */
export function ReachBadge({ test }: { test: TestSummary }): ReactElement {
  const t = useTexts('portal.reach.ways');
  const { isReached, ways } = test.reach;

  const states = isReached ? ['reached'] : Object.keys(WAY_LOOKS);
  const [first] = states.flatMap((state) => ways.filter((way) => way.state === state));

  return first ? <WayBadge test={test} {...first} /> : <Badge icon={Clock}>{t('none')}</Badge>;
}
