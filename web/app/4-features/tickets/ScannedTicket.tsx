import { type ReactElement, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { Loading, Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { CertificateChoice } from './CertificateChoice.tsx';
import { FirstConsent } from './consents.tsx';
import { useTicketCheck } from './useTicketCheck.ts';
import { Verdict } from './Verdict.tsx';

interface ScannedProps {
  text: string;
  onCancel(): void;
}

export default function ScannedTicket(props: ScannedProps): ReactElement {
  const [attempt, setAttempt] = useState(0);

  return <Attempt key={attempt} {...props} onRetry={() => setAttempt(attempt + 1)} />;
}

function Attempt({ text, onCancel, onRetry }: ScannedProps & { onRetry(): void }): ReactElement {
  const t = useTexts('app.tickets');
  const step = useTicketCheck(text);

  switch (step.name) {
    case 'waiting':
      return <Loading />;
    case 'consent':
      return <FirstConsent ticket={step.ticket} onAgree={step.agree} onCancel={onCancel} />;
    case 'choice':
      return (
        <CertificateChoice
          ticket={step.ticket}
          conditions={step.request.conditions}
          onSend={step.send}
          onCancel={onCancel}
        />
      );
    case 'verdict':
      return <Verdict ticket={step.ticket} verdict={step.verdict} onRetry={step.chooseAgain} />;
    case 'failed':
      return (
        <Screen title={t('notPossible')}>
          <Message tone="bad">{t(`faults.${step.fault}`)}</Message>
          <div className="stack">
            {['offline', 'broken'].includes(step.fault) && (
              <Button onClick={onRetry}>{t('retry')}</Button>
            )}
            <Button look="outlined" onClick={onCancel}>
              {t('back')}
            </Button>
          </div>
        </Screen>
      );
  }
}
