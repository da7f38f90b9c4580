import { CircleCheckBig, FlaskConical, UserPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Navigate } from 'react-router';
import { LinkButton } from '#ui/Button.tsx';
import { useTexts } from '#ui/language.tsx';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { Answered } from '../api/Fault.tsx';
import { useTabs } from '../frame/Navigation.tsx';
import { Finder } from '../scanning/Finder.tsx';
import { useWorkplace } from '../session/workplace.tsx';
import { TestList } from './TestList.tsx';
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
      <Finder />
      <Answered query={useBoard()}>
        {({ open, finished }) => (
          <div className="columns wide">
            <Column
              title={t.open(open.length)}
              tests={open}
              empty={<Empty icon={FlaskConical}>{t.noOpen}</Empty>}
            />
            <Column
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

function Column(props: { title: string; tests: TestSummary[]; empty: ReactElement }): ReactElement {
  const { title, tests, empty } = props;

  return (
    <section className="stack" aria-label={title}>
      <h2>{title}</h2>
      {tests.length === 0 ? empty : <TestList tests={tests} />}
    </section>
  );
}
