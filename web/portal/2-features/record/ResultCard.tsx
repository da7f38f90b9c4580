import './results.css';
import { Pencil, RotateCcw } from 'lucide-react';
import { type ReactElement, type RefObject, useEffect, useRef, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { type Draft, useDraft } from '../../0-ground/session/drafts.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { OutcomeBadge, ReachBadge } from '../../1-parts/record/badges.tsx';
import { OUTCOME_LOOKS } from '../../1-parts/record/outcome-looks.ts';
import { Timer } from '../../1-parts/record/Timer.tsx';
import type { Result, TestDetails } from '../../1-parts/record/useTests.ts';
import { useScanning } from '../../1-parts/scanning/useScanning.ts';
import { ConfirmResult, type Intent, Verdict } from './ConfirmResult.tsx';

const FINDINGS = ['negative', 'positive', 'invalid'] as const;

const INTENT: Draft<Intent | undefined> = {};

export function ResultCard({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts('portal.record');
  const { may } = useWorkplace();
  const { registerAgain } = useScanning();
  const maySave = may('lab');
  const [intent, setIntent] = useDraft(INTENT, undefined);
  const [isCorrecting, setCorrecting] = useState(false);
  const verdict = useFocusOnceSaved(test, intent);

  const standing = test.latest?.outcome === 'withdrawn' ? undefined : test.latest?.outcome;
  const offered = standing
    ? [...FINDINGS.filter((other) => other !== standing), 'withdrawn' as const]
    : FINDINGS;

  const choose = (outcome: Result['outcome']): void =>
    setIntent({ outcome, follows: test.results.length, needsReason: standing !== undefined });

  const finish = (): void => {
    setIntent(undefined);
    setCorrecting(false);
  };

  return (
    <Card title={t('result')}>
      <div ref={verdict} role="status" tabIndex={-1}>
        {standing ? <Verdict outcome={standing} /> : <p className="muted">{t('noResult')}</p>}
      </div>
      {!test.latest && (
        <p>
          <Timer test={test} />
        </p>
      )}
      {standing === 'invalid' && <Message tone="warn">{t('testAgain')}</Message>}
      {standing === 'invalid' && may('desk') && (
        <Button icon={RotateCcw} onClick={() => registerAgain(test.person)}>
          {t('repeat')}
        </Button>
      )}
      {test.results.length > 0 && <History test={test} />}

      {maySave && (!standing || isCorrecting) && (
        <div className="findings">
          {offered.map((outcome) => (
            <Button
              key={outcome}
              look="outlined"
              {...OUTCOME_LOOKS[outcome]}
              onClick={() => choose(outcome)}
            >
              {outcome === 'withdrawn' ? t('withdraw') : t(`outcomes.${outcome}`)}
            </Button>
          ))}
        </div>
      )}

      {maySave && standing && !isCorrecting && (
        <Button look="outlined" icon={Pencil} onClick={() => setCorrecting(true)}>
          {t('correct')}
        </Button>
      )}

      {intent && <ConfirmResult test={test} intent={intent} onClose={finish} />}
    </Card>
  );
}

/** The button that was pressed goes once its result is saved, and would take the focus with it. */
function useFocusOnceSaved(
  { results }: TestDetails,
  intent: Intent | undefined,
): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const awaited = useRef<number>(undefined);

  useEffect(() => {
    if (intent) {
      awaited.current = intent.follows + 1;
    } else if (awaited.current === results.length) {
      awaited.current = undefined;
      element.current?.focus({ preventScroll: true });
    }
  }, [intent, results.length]);

  return element;
}

function History({ test }: { test: TestDetails }): ReactElement {
  const formats = useFormats(test.site.timeZone);

  return (
    <ol className="plain-list stack">
      {test.results.toReversed().map((result) => (
        <li key={result.number} className="stack tight">
          <div className="row">
            {test.results.length > 1 && <OutcomeBadge outcome={result.outcome} />}
            {result.number === test.latest?.number && <ReachBadge test={test} />}
            <span className="muted small">
              {formats.dateTime(result.at)} · {result.by}
            </span>
          </div>
          {result.reason && <p className="small">{result.reason}</p>}
        </li>
      ))}
    </ol>
  );
}
