import { type ReactElement, useState } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { TestLine } from './TestLine.tsx';
import { stateOn, type TestSummary } from './useTests.ts';

/** What the result server holds against what the centre holds, as after a restore. */
export function Difference({ test }: { test: TestSummary }): ReactElement | null {
  const t = useTexts('portal.reach');
  const { onServer } = test.reach;
  if (!onServer) return null;

  const own = t(`holdings.${test.latest?.outcome ?? 'nothing'}`);

  return (
    <Message tone="bad">
      <p>
        <strong>{t('difference', { server: t(`holdings.${onServer}`), own })}</strong>
      </p>
      <p>{t(onServer === 'redeemed' ? 'codeEnded' : 'findOut')}</p>
    </Message>
  );
}

/** For a result that the centre has stopped sending by itself. */
export function Resend({ test }: { test: TestSummary }): ReactElement | null {
  const t = useTexts('portal.reach');
  const { may } = useWorkplace();
  const resend = useChange('POST /api/tests/:id/resend', { doneIf: ['already-uploaded'] });
  const [isAsking, setAsking] = useState(false);

  const state = stateOn(test, 'app');
  const isStuck = state === 'failed' || state === 'lapsed' || state === 'differs';
  if (!isStuck || !test.latest || !test.usesApp || !may('lab')) return null;

  const close = (): void => setAsking(false);
  const run = (): void => resend.mutate({ params: { id: test.id } }, { onSuccess: close });
  const label = t('send', { own: t(`holdings.${test.latest.outcome}`) });

  return (
    <>
      <Button look="outlined" onClick={() => setAsking(true)}>
        {t('resend')}
      </Button>
      {isAsking && (
        <Dialog
          title={t('resend')}
          onClose={close}
          confirm={{ label, busy: resend.isPending, run }}
        >
          <TestLine test={test} />
          <Difference test={test} />
          <p>{t('resendMeans')}</p>
          <Fault error={resend.error} wordings="portal.reach.faults" />
        </Dialog>
      )}
    </>
  );
}
