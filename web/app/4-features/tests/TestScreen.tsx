import '#app/1-basics/controls/result.css';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { useCollection } from '#app/0-storage/collection.ts';
import { RemoveButton } from '#app/1-basics/controls/RemoveButton.tsx';
import { useNow } from '#app/1-basics/time/useNow.ts';
import { binTest } from '#app/2-records/holdings/bin.ts';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import { hasResult, stateOf } from '#app/2-records/results/states.ts';
import { useResult } from '#app/2-records/results/useResult.ts';
import { Slot } from '#app/3-slots/slots.tsx';
import { Card } from '#ui/Card.tsx';
import { asStopwatch } from '#ui/formats.ts';
import { Loading, Message } from '#ui/Message.tsx';
import { NotFoundScreen, Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { ChangeOwner } from './ChangeOwner.tsx';
import { TestCertificate } from './issuance/TestCertificate.tsx';
import { STATE_LOOKS } from './looks.ts';
import { TestFacts } from './TestFacts.tsx';
import { useAdvice } from './useAdvice.ts';

export default function TestScreen(): ReactElement {
  const { id } = useParams();
  const { data, isPending } = useCollection(tests);
  const test = data?.find((candidate) => candidate.id === id);

  if (isPending) return <Loading />;

  return test ? <Test test={test} /> : <NotFoundScreen />;
}

function Test({ test }: { test: StoredTest }): ReactElement {
  const t = useTexts('app.tests');
  const now = useNow();
  const trouble = useResult(test);
  const state = stateOf(test, now);
  const { tone, icon: Icon } = STATE_LOOKS[state];
  const isCorrected = test.wasRevised && hasResult(test);
  const advice = useAdvice(test, now);
  const followUp = advice.followUp && <Message>{advice.followUp}</Message>;

  return (
    <Screen
      title={test.familyMember ? t('titleFor', { name: test.familyMember }) : t('title')}
      tabTitle={t('title')}
    >
      <div className="result">
        <div className="result-head brief" data-tone={tone}>
          <Icon size={36} aria-hidden />
          <h2 aria-live="polite">{t(`states.${state}.title`)}</h2>

          {/* It runs, so that a screenshot is no proof (A3). */}
          {state === 'negative' && test.testedAt !== null && (
            <div role="timer">
              <div className="stopwatch digits">{asStopwatch(now - test.testedAt)}</div>
              <div className="small">{t('sinceSample')}</div>
            </div>
          )}
        </div>

        <div className="result-advice stack tight">
          <p className="first-step">{advice.firstStep}</p>
          <p>{advice.meaning}</p>
          {test.kind === 'antigen' && followUp}
        </div>
        <TestFacts {...test} />
      </div>

      {/* A PCR result may be shown as proof, so the name comes before the earlier test. */}
      {test.kind !== 'antigen' && followUp}
      {isCorrected && <Message tone="warn">{t('corrected')}</Message>}
      {trouble && (
        <Message tone={trouble === 'outOfTouch' ? 'neutral' : 'warn'}>{t(trouble)}</Message>
      )}
      {state === 'negative' && <Message>{test.person ? t('voluntary') : t('noProof')}</Message>}

      {advice.furtherSteps.length > 0 && (
        <Card title={t('whatNow')}>
          <ul className="points">
            {advice.furtherSteps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ul>
        </Card>
      )}

      {test.certificate && <TestCertificate test={test} />}
      <Slot of={(feature) => feature.TestCard} props={{ test }} />

      <div className="stack tight">
        <ChangeOwner test={test} />
        <RemoveButton
          label={t('remove')}
          means={t('removalMeans')}
          leadsTo="/"
          run={() => binTest(test.id)}
        />
      </div>
    </Screen>
  );
}
