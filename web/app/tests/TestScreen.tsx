import './result.css';
import { Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { asStopwatch } from '../../ui/formats.ts';
import { useTexts } from '../../ui/language.tsx';
import { Loading, Message } from '../../ui/Message.tsx';
import { NotFoundScreen, Screen } from '../../ui/Screen.tsx';
import { useNow } from '../../ui/useNow.ts';
import { useCollection } from '../storage/collection.ts';
import { WarnOthers } from '../warnings/entries.tsx';
import { STATE_LOOKS } from './looks.ts';
import { stateOf } from './states.ts';
import { type StoredTest, tests } from './stored-test.ts';
import { TestFacts } from './TestFacts.tsx';
import { testTexts } from './texts.ts';
import { useResult } from './useResult.ts';

export function TestScreen(): ReactElement {
  const { id } = useParams();
  const { data, isPending } = useCollection(tests);
  const test = data?.find((candidate) => candidate.id === id);

  if (isPending) return <Loading />;

  return test ? <Test test={test} /> : <NotFoundScreen />;
}

function Test({ test }: { test: StoredTest }): ReactElement {
  const t = useTexts(testTexts);
  const now = useNow();
  const { isOutOfTouch } = useResult(test);
  const state = stateOf(test, now);
  const { tone, icon: Icon } = STATE_LOOKS[state];
  const { title, advice } = t.states[state];
  const isCorrected = test.wasRevised && state !== 'withdrawn' && state !== 'expired';

  return (
    <Screen title={t.title}>
      <div className="result">
        <div className="result-head" data-tone={tone}>
          <Icon size={48} aria-hidden />
          <h2 aria-live="polite">{title}</h2>

          {/* It runs, so that a screenshot is no proof (A3). */}
          {state === 'negative' && test.testedAt !== null && (
            <div role="timer">
              <div className="stopwatch digits">{asStopwatch(now - test.testedAt)}</div>
              <div className="small">{t.sinceSample}</div>
            </div>
          )}
        </div>
        <TestFacts {...test} />
      </div>

      {isCorrected && <Message tone="warn">{t.corrected}</Message>}
      {isOutOfTouch && <Message tone="neutral">{t.outOfTouch}</Message>}
      {state === 'negative' && <Message>{test.person ? t.voluntary : t.noProof}</Message>}

      <WarnOthers test={test} />

      <Card title={t.whatNow}>
        <ul className="points">
          {advice.map((point) => (
            <li key={point}>{point}</li>
          ))}
          {state === 'positive' && test.kind === 'antigen' && <li>{t.confirmByPcr}</li>}
        </ul>
      </Card>

      <RemoveTest id={test.id} />
    </Screen>
  );
}

function RemoveTest({ id }: { id: string }): ReactElement {
  const t = useTexts(testTexts);
  const navigate = useNavigate();
  const [isAsking, setAsking] = useState(false);

  const run = async (): Promise<void> => {
    await tests.remove(id);
    navigate('/', { replace: true });
  };

  return (
    <>
      <Button look="quiet" tone="bad" icon={Trash2} onClick={() => setAsking(true)}>
        {t.remove}
      </Button>
      {isAsking && (
        <Dialog
          title={t.remove}
          onClose={() => setAsking(false)}
          confirm={{ label: t.removeForGood, tone: 'bad', run }}
        >
          <p>{t.removalMeans}</p>
        </Dialog>
      )}
    </>
  );
}
