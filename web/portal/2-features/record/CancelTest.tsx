import type { ReactElement } from 'react';
import { Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { type Draft, useDraft } from '../../0-ground/session/drafts.ts';
import { TestLine } from '../../1-parts/record/TestLine.tsx';
import type { TestDetails } from '../../1-parts/record/useTests.ts';

const WHY: Draft<string> = {};

export function CancelTest({
  test,
  onClose,
}: {
  test: TestDetails;
  onClose(): void;
}): ReactElement {
  const t = useTexts('portal.details');
  const cancel = useChange('POST /api/tests/:id/cancel');
  const faultOf = useFieldFaults(cancel.error);
  const [why, setWhy] = useDraft(WHY, '');

  const run = (): void =>
    cancel.mutate({ params: { id: test.id }, body: { why } }, { onSuccess: onClose });

  return (
    <Dialog
      title={t('cancelTest')}
      onClose={onClose}
      confirm={{ label: t('reallyCancel'), tone: 'bad', busy: cancel.isPending, run }}
    >
      <TestLine test={test} />
      <p>{t('cancellingMeans')}</p>
      <TextField
        label={t('why')}
        maxLength={250}
        error={faultOf('why')}
        value={why}
        onChange={setWhy}
      />
      <Fault error={cancel.error} wordings="portal.details.faults" />
    </Dialog>
  );
}
