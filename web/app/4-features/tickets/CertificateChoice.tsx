import { type ReactElement, useState } from 'react';
import { nameOf, useBirthDate } from '#app/2-records/certificates/names.ts';
import { useDescription } from '#app/2-records/certificates/useDescription.ts';
import { useWallet } from '#app/2-records/certificates/useWallet.ts';
import { countryName } from '#app/2-records/trust/country-name.ts';
import { fitsTicket, type TicketConditions } from '#protocol/index.ts';
import { newestFirst } from '#protocol/policy/dates.ts';
import { Button } from '#ui/Button.tsx';
import { Card, Facts } from '#ui/Card.tsx';
import { OneOf } from '#ui/Choices.tsx';
import { Form } from '#ui/Form.tsx';
import { useLanguage } from '#ui/language.tsx';
import { Loading, Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { SecondConsent } from './consents.tsx';
import type { Ticket } from './useTicketCheck.ts';

/** The kinds of certificate that a provider can ask for. */
const TYPES = ['v', 'r', 't', 'tp', 'tr'] as const;

interface ChoiceProps {
  ticket: Ticket;
  conditions: TicketConditions;
  onSend(text: string): void;
  onCancel(): void;
}

/** Offers only valid certificates: a revoked one cannot be used (A8), and the others would fail. */
export function CertificateChoice(props: ChoiceProps): ReactElement {
  const { ticket, conditions, onCancel } = props;
  const t = useTexts('app.tickets');
  const describe = useDescription();
  const wallet = useWallet();
  const [chosenId, choose] = useState<string>();
  const [isConfirming, setConfirming] = useState(false);

  if (wallet.isPending) return <Loading />;

  const fitting = newestFirst(wallet.data ?? []).filter(
    ({ certificate, state }) =>
      (state === 'valid' || state === 'expiring') && fitsTicket(certificate, conditions),
  );
  const chosen = fitting.find(({ id }) => id === chosenId);

  if (chosen && isConfirming) {
    return (
      <SecondConsent
        ticket={ticket}
        held={chosen}
        onAgree={() => props.onSend(chosen.certificate.text)}
        onCancel={() => setConfirming(false)}
      />
    );
  }

  const options = fitting.map(({ id, certificate }) => ({
    value: id,
    label: describe(certificate).line,
    hint: nameOf(certificate.hcert),
  }));

  return (
    <Screen title={fitting.length > 0 ? t('choose') : t('noneFits')}>
      <Asked conditions={conditions} />

      <div className="stack">
        {fitting.length === 0 ? (
          <Message tone="warn">{t('noneFitsMeans')}</Message>
        ) : (
          <Form onSubmit={() => setConfirming(true)}>
            <OneOf label={t('fitting')} options={options} value={chosenId} onChange={choose} />
            <Button type="submit">{t('next')}</Button>
          </Form>
        )}

        <Button look="outlined" onClick={onCancel}>
          {t('cancel')}
        </Button>
      </div>
    </Screen>
  );
}

function Asked({ conditions }: { conditions: TicketConditions }): ReactElement {
  const t = useTexts('app.tickets');
  const labels = useTexts('app.facts');
  const { language } = useLanguage();
  const birthDate = useBirthDate();
  const { fnt, gnt, dob, type, coa } = conditions;

  const kinds = TYPES.filter((code) => type?.includes(code)).map((code) => t(`types.${code}`));

  return (
    <Card title={t('asked')}>
      <Facts
        facts={[
          [labels('name'), [fnt, gnt].filter(Boolean).join(', ')],
          [labels('birthDate'), dob && birthDate(dob)],
          [t('accepted'), type?.length ? kinds.join(', ') : t('anyType')],
          [t('destination'), coa && countryName(coa, language)],
        ]}
      />
    </Card>
  );
}
