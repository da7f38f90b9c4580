import { type ReactElement, useState } from 'react';
import { Dialog } from '#ui/Dialog.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { Fault, useFieldFaults } from '../api/Fault.tsx';
import { useChange } from '../api/queries.ts';
import { OUTCOME_LOOKS } from './badges.tsx';
import { TestLine } from './TestLine.tsx';
import { useTimeLeft } from './Timer.tsx';
import { testTexts } from './texts.ts';
import type { Result, TestSummary } from './useTests.ts';

/** What staff chose, and what they saw when they chose it. */
export interface Intent {
  outcome: Result['outcome'];
  follows: number;
  needsReason: boolean;
}

/** The second look that keeps a result from going to the wrong person. */
export function ConfirmResult(props: {
  test: TestSummary;
  intent: Intent;
  onClose(): void;
}): ReactElement {
  const t = useTexts(testTexts);
  const { test, intent, onClose } = props;
  const { outcome, follows } = intent;
  const [reason, setReason] = useState('');
  const save = useChange('POST /api/tests/:id/results');
  const faultOf = useFieldFaults(save.error);

  const run = (): void =>
    save.mutate(
      { params: { id: test.id }, body: { outcome, follows, reason: reason || undefined } },
      { onSuccess: onClose },
    );

  const isEarly = useTimeLeft(test) > 0 && outcome === 'negative';
  const label = outcome === 'withdrawn' ? t.withdrawResult : t.save(t.outcomes[outcome]);

  return (
    <Dialog
      title={t.confirm}
      onClose={onClose}
      confirm={{ label, run, busy: save.isPending, tone: OUTCOME_LOOKS[outcome].tone }}
    >
      <TestLine test={test} />
      <Verdict outcome={outcome} />
      {isEarly && <Message tone="warn">{t.tooEarly}</Message>}
      {intent.needsReason && (
        <TextField
          label={t.reason}
          maxLength={250}
          value={reason}
          onChange={setReason}
          error={faultOf('reason')}
        />
      )}
      <Fault error={save.error} wordings={t.faults} />
    </Dialog>
  );
}

export function Verdict({ outcome }: Pick<Result, 'outcome'>): ReactElement {
  const { tone, icon: Icon } = OUTCOME_LOOKS[outcome];

  return (
    <p className="verdict" data-tone={tone}>
      <Icon size={32} aria-hidden />
      {useTexts(testTexts).outcomes[outcome]}
    </p>
  );
}
