import { CircleCheckBig, FlaskConical, Timer, UserPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link, Navigate } from 'react-router';
import { Badge } from '../../ui/Badge.tsx';
import { LinkButton } from '../../ui/Button.tsx';
import { useTexts } from '../../ui/language.tsx';
import { Empty } from '../../ui/Message.tsx';
import { Screen } from '../../ui/Screen.tsx';
import { useNow } from '../../ui/useNow.ts';
import { Answered } from '../api/Fault.tsx';
import { useTabs } from '../frame/Navigation.tsx';
import { useWorkplace } from '../session/workplace.tsx';
import { DeliveryBadge, OutcomeBadge } from './badges.tsx';
import { TestLine } from './TestLine.tsx';
import { testTexts } from './texts.ts';
import { type TestSummary, useBoard } from './useTests.ts';

/** The start page. Those who work with no tests go on to their own first screen. */
export function BoardScreen(): ReactElement {
  const [first] = useTabs();

  return first && first.to !== '/' ? <Navigate to={first.to} replace /> : <Board />;
}

function Board(): ReactElement {
  const t = useTexts(testTexts);
  const { may } = useWorkplace();

  const register = may('desk') && (
    <LinkButton to="/register" icon={UserPlus}>
      {t.register}
    </LinkButton>
  );

  return (
    <Screen title={t.board} actions={register}>
      <Answered query={useBoard()}>
        {({ open, finished }) => (
          <div className="columns wide">
            <TestList
              title={t.open(open.length)}
              tests={open}
              empty={<Empty icon={FlaskConical}>{t.noOpen}</Empty>}
            />
            <TestList
              title={t.finished}
              tests={finished}
              empty={<Empty icon={CircleCheckBig}>{t.noFinished}</Empty>}
            />
          </div>
        )}
      </Answered>
    </Screen>
  );
}

function TestList({
  title,
  tests,
  empty,
}: {
  title: string;
  tests: TestSummary[];
  empty: ReactElement;
}): ReactElement {
  return (
    <section className="stack" aria-label={title}>
      <h2>{title}</h2>
      {tests.length === 0 ? (
        empty
      ) : (
        <ul className="plain-list entries">
          {tests.map((test) => (
            <li key={test.id}>
              <Link className="entry" to={`/tests/${test.id}`}>
                <TestLine test={test} />
                <Progress test={test} />
              </Link>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

function Progress({ test: { latest, sampledAt } }: { test: TestSummary }): ReactElement {
  if (!latest) return <Waiting since={sampledAt} />;

  return (
    <span className="row">
      <OutcomeBadge outcome={latest.outcome} />
      <DeliveryBadge delivery={latest.delivery} />
    </span>
  );
}

function Waiting({ since }: { since: string }): ReactElement {
  const minutes = Math.max(0, Math.floor((useNow() - Date.parse(since)) / 60_000));

  return <Badge icon={Timer}>{useTexts(testTexts).minutes(minutes)}</Badge>;
}
