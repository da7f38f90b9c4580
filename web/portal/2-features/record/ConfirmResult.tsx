import '../../1-parts/record/verdict.css';
import { type ReactElement, useEffect } from 'react';
import { Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { type Draft, useDraft } from '../../0-ground/session/drafts.ts';
import { Difference } from '../../1-parts/record/Difference.tsx';
import { OUTCOME_LOOKS } from '../../1-parts/record/outcome-looks.ts';
import { TestLine } from '../../1-parts/record/TestLine.tsx';
import { ReadingWarning } from '../../1-parts/record/Timer.tsx';
import type { Result, TestSummary } from '../../1-parts/record/useTests.ts';

/** What staff chose, and what they saw when they chose it. */
export interface Intent {
  outcome: Result['outcome'];
  follows: number;
  needsReason: boolean;
}

const REASON: Draft<string> = {};

/** The second look that keeps a result from going to the wrong person. */
export function ConfirmResult(props: {
  test: TestSummary;
  intent: Intent;
  onClose(): void;
}): ReactElement {
  const t = useTexts('portal.record');
  const { test, intent, onClose } = props;
  const { outcome, follows } = intent;
  const [reason, setReason] = useDraft(REASON, '');
  const save = useChange('POST /api/tests/:id/results');
  const faultOf = useFieldFaults(save.error);

  const run = (): void =>
    save.mutate(
      { params: { id: test.id }, body: { outcome, follows, reason: reason || undefined } },
      { onSuccess: onClose },
    );

  // The answer may have been lost, or another desk may have saved the very same.
  const isSaved = test.latest?.number === follows + 1 && test.latest.outcome === outcome;

  useEffect(() => {
    if (isSaved) onClose();
  }, [isSaved, onClose]);

  const label =
    outcome === 'withdrawn'
      ? t('withdrawResult')
      : t('save', { outcome: t(`outcomes.${outcome}`) });

  return (
    <Dialog
      title={t('confirm')}
      onClose={onClose}
      confirm={{ label, run, busy: save.isPending, tone: OUTCOME_LOOKS[outcome].tone }}
    >
      <TestLine test={test} />
      <Verdict outcome={outcome} />
      <Difference test={test} />
      {!intent.needsReason && <ReadingWarning test={test} />}
      {intent.needsReason && (
        <TextField
          label={t('reason')}
          maxLength={250}
          value={reason}
          onChange={setReason}
          error={faultOf('reason')}
        />
      )}
      <Fault error={save.error} wordings="portal.record.faults" />
    </Dialog>
  );
}

export function Verdict({ outcome }: Pick<Result, 'outcome'>): ReactElement {
  const { tone, icon: Icon } = OUTCOME_LOOKS[outcome];

  const t = useTexts('portal.record');

  return (
    <p className="verdict" data-tone={tone}>
      <Icon size={32} aria-hidden />
      {t(`outcomes.${outcome}`)}
    </p>
  );
}
