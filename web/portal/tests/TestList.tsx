import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { DeliveryBadge, OutcomeBadge } from './badges.tsx';
import { TestLine } from './TestLine.tsx';
import { Timer } from './Timer.tsx';
import type { TestSummary } from './useTests.ts';

export function TestList({
  tests,
  withDay,
}: {
  tests: TestSummary[];
  withDay?: boolean;
}): ReactElement {
  return (
    <ul className="plain-list entries">
      {tests.map((test) => (
        <li key={test.id}>
          <Link className="entry" to={`/tests/${test.id}`}>
            <TestLine test={test} withDay={withDay} />
            {test.latest ? (
              <span className="row">
                <OutcomeBadge outcome={test.latest.outcome} />
                <DeliveryBadge delivery={test.latest.delivery} />
              </span>
            ) : (
              <Timer test={test} />
            )}
          </Link>
        </li>
      ))}
    </ul>
  );
}
