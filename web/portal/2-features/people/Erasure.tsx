import { type ReactElement, useState } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { hasCode } from '#staff/0-requests/request.ts';
import { Checkbox } from '#ui/Choices.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';

interface ErasureProps {
  body: { testIds: string[]; bookingIds: string[] };
  onClose(): void;
  onErased(): void;
}

export function Erasure({ body, onClose, onErased }: ErasureProps): ReactElement {
  const t = useTexts('portal.people');
  const erase = useChange('POST /api/people/erase', {
    doneIf: ['unknown-test', 'unknown-booking'],
  });
  const [hasUnsent, setUnsent] = useState(false);
  const [evenIfUnsent, setEvenIfUnsent] = useState(false);

  function onError(error: Error): void {
    if (hasCode(error, 'report-unsent')) setUnsent(true);
  }

  const run = (): void =>
    erase.mutate({ body: { ...body, evenIfUnsent } }, { onSuccess: onErased, onError });

  return (
    <Dialog
      title={t('eraseTitle', { count: body.testIds.length + body.bookingIds.length })}
      onClose={onClose}
      confirm={{ label: t('eraseForGood'), tone: 'bad', busy: erase.isPending, run }}
    >
      <p>{t('eraseMeans')}</p>
      {hasUnsent && (
        <>
          <Message tone="bad">{t('reportUnsent')}</Message>
          <Checkbox
            label={t('evenIfUnsent')}
            required
            value={evenIfUnsent}
            onChange={setEvenIfUnsent}
          />
        </>
      )}
      {!hasCode(erase.error, 'report-unsent') && <Fault error={erase.error} />}
    </Dialog>
  );
}
