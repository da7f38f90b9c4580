import './board.css';
import { CircleCheckBig, FlaskConical, UserPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { LinkButton } from '#ui/Button.tsx';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { type TestSummary, useBoard } from '../../1-parts/record/useTests.ts';
import { Finder } from './Finder.tsx';
import { TestList } from './TestList.tsx';

/** So many fit below each other. The list that needs it gets two thirds of a wide screen. */
const FEW = 7;

export function BoardScreen(): ReactElement {
  const t = useTexts('portal.record');
  const { may } = useWorkplace();

  const register = may('desk') && (
    <LinkButton to="/register" icon={UserPlus}>
      {t('register')}
    </LinkButton>
  );

  return (
    <div className="board">
      <Screen title={t('board')}>
        <Finder>{register}</Finder>
        <Answered query={useBoard()}>
          {({ open, finished }) => (
            <div
              className="board-columns"
              data-wide={open.length <= FEW && finished.length > FEW ? 'finished' : 'open'}
            >
              <Column
                title={t('open', { count: open.length })}
                tests={open}
                empty={<Empty icon={FlaskConical}>{t('noOpen')}</Empty>}
              />
              <Column
                title={t('finished')}
                tests={finished}
                empty={<Empty icon={CircleCheckBig}>{t('noFinished')}</Empty>}
              />
            </div>
          )}
        </Answered>
      </Screen>
    </div>
  );
}

function Column(props: { title: string; tests: TestSummary[]; empty: ReactElement }): ReactElement {
  const { title, tests, empty } = props;

  return (
    <section className="stack tight" aria-label={title}>
      <h2>{title}</h2>
      {tests.length === 0 ? empty : <TestList tests={tests} />}
    </section>
  );
}
