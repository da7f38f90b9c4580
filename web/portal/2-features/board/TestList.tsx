import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { DeliveryBadge, OutcomeBadge } from '../../1-parts/record/badges.tsx';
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
              {test.latest ? (
                <>
                  <OutcomeBadge outcome={test.latest.outcome} />
                  <DeliveryBadge delivery={test.latest.delivery} />
                </>
              ) : (
                <Timer test={test} />
              )}
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
