import type { ReactElement } from 'react';
import type { Held } from '#app/2-records/certificates/held.ts';
import { nameOf } from '#app/2-records/certificates/names.ts';
import { useDescription } from '#app/2-records/certificates/useDescription.ts';
import { isSameOrigin, isSecureUrl } from '#protocol/tickets/urls.ts';
import { Button } from '#ui/Button.tsx';
import { Card, Facts } from '#ui/Card.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Ticket } from './useTicketCheck.ts';

interface ConsentProps {
  ticket: Ticket;
  onAgree(): void;
  onCancel(): void;
}

/** Anyone can write a name into a code. The host is what the allow list vouches for, so it is shown too. */
export function FirstConsent({ ticket, ...answers }: ConsentProps): ReactElement {
  const t = useTexts('app.tickets');
  const { serviceProvider, serviceIdentity, subject, consent, privacyUrl } = ticket.code;

  return (
    <Screen title={t('title')} lead={t('lead')}>
      <div className="card stack">
        <Facts
          facts={[
            [t('provider'), serviceProvider],
            [t('address'), new URL(serviceIdentity).host],
            [t('booking'), subject],
          ]}
        />
        {consent && <blockquote className="quotation">{consent}</blockquote>}

        {isSecureUrl(privacyUrl) && (
          <a href={privacyUrl} target="_blank" rel="noreferrer">
            {t('privacy')}
            {!isSameOrigin(privacyUrl, serviceIdentity) && ` (${new URL(privacyUrl).host})`}
          </a>
        )}
      </div>

      <Terms points={t.list('firstPoints')} agree={t('agreeToAsk')} {...answers} />
    </Screen>
  );
}

export function SecondConsent(props: ConsentProps & { held: Held }): ReactElement {
  const { ticket, held, ...answers } = props;
  const t = useTexts('app.tickets');
  const describe = useDescription();

  return (
    <Screen title={t('sendTitle')}>
      <div className="card stack">
        <div>
          <h2>{nameOf(held.certificate.hcert)}</h2>
          <p>{describe(held.certificate).line}</p>
        </div>
        <Facts
          facts={[
            [t('checkedBy'), ticket.serviceName],
            [t('verdictFor'), ticket.code.serviceProvider],
          ]}
        />
      </div>

      <Terms points={t.list('secondPoints')} agree={t('agreeToSend')} {...answers} />
    </Screen>
  );
}

function Terms(
  props: Omit<ConsentProps, 'ticket'> & { points: string[]; agree: string },
): ReactElement {
  const t = useTexts('app.tickets');

  return (
    <>
      <Card title={t('heading')}>
        <ul className="points">
          {props.points.map((point) => (
            <li key={point}>{point}</li>
          ))}
        </ul>
      </Card>

      <div className="stack">
        <Button onClick={props.onAgree}>{props.agree}</Button>
        <Button look="outlined" onClick={props.onCancel}>
          {t('cancel')}
        </Button>
      </div>
    </>
  );
}
