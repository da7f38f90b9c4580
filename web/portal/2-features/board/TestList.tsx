import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Badge } from '#ui/Badge.tsx';
import { useTexts } from '#ui/texts.ts';
import { OutcomeBadge, ReachBadge } from '../../1-parts/record/badges.tsx';
import { TestLine } from '../../1-parts/record/TestLine.tsx';
import { Timer } from '../../1-parts/record/Timer.tsx';
import type { TestSummary } from '../../1-parts/record/useTests.ts';

export function TestList({
  tests,
  withDay,
}: {
  tests: TestSummary[];
  withDay?: boolean;
}): ReactElement {
  return (
    <ul className="plain-list test-tiles">
      {tests.map((test) => (
        <li key={test.id}>
          <Link className="entry" to={`/tests/${test.id}`}>
            <TestLine test={test} withDay={withDay} />
            <span className="test-state">
              <TestState test={test} />
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

function TestState({ test }: { test: TestSummary }): ReactElement {
  const t = useTexts('portal.record');
  const { latest, reach, isCancelled } = test;

  if (isCancelled) return <Badge>{t('cancelled')}</Badge>;

  return (
    <>
      {latest ? <OutcomeBadge outcome={latest.outcome} /> : <Timer test={test} />}
      {(latest || reach.onServer) && <ReachBadge test={test} />}
    </>
  );
}
