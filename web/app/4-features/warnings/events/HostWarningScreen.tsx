import { useMutation } from '@tanstack/react-query';
import { Megaphone } from 'lucide-react';
import type { ReactElement } from 'react';
import { clock } from '#app/1-basics/time/clock.ts';
import { fromLocalMinute, toLocalMinute } from '#app/1-basics/time/local-time.ts';
import { days, minutes } from '#protocol/lib/time.ts';
import { Button } from '#ui/Button.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { VenueCard } from '../check-ins/VenueCard.tsx';
import { useSpans } from '../controls/useSpans.ts';
import { suggestedMinutes } from '../records/stays.ts';
import { RISK_DATA_DAYS } from '../records/stored-check-in.ts';
import { faultOf } from '../warn/faults.ts';
import { warnGuests } from '../warn/send.ts';
import { TeleTanField, useTeleTan } from '../warn/TeleTanField.tsx';
import { Thanks } from '../warn/Thanks.tsx';
import { type OwnEvent, WithEvent } from './WithEvent.tsx';

export function HostWarningScreen(): ReactElement {
  return <WithEvent show={HostWarning} />;
}

function HostWarning({ code }: OwnEvent): ReactElement {
  const t = useTexts('app.events');
  const warnTexts = useTexts('app.warn');
  const spans = useSpans();
  const teleTan = useTeleTan();

  const begin = code.start?.getTime();
  const usual = suggestedMinutes(code, begin ?? clock.now());
  const { values, bind } = useFields({
    start: begin ? toLocalMinute(begin) : '',
    stay: String(usual),
  });

  const sending = useMutation({
    async mutationFn(tan: string) {
      const start = fromLocalMinute(values.start);

      // Guests who come later must not be warned of a stay that has not happened.
      const end = Math.min(start + minutes(Number(values.stay)), clock.now());

      await warnGuests(tan, { ...code, start: new Date(start), end: new Date(end) });
      return spans.between(start, end);
    },
  });

  if (sending.isSuccess) return <Thanks>{`${code.description}, ${sending.data}`}</Thanks>;

  function submit(): void {
    const tan = teleTan.take();
    if (tan) sending.mutate(tan);
  }

  const fault = sending.error && faultOf(sending.error, { byTeleTan: true });

  return (
    <Screen title={t('warn')} lead={t('warnLead')}>
      <VenueCard venue={code} />

      <Form onSubmit={submit}>
        <TextField
          label={t('guestArrived')}
          type="datetime-local"
          min={toLocalMinute(clock.now() - days(RISK_DATA_DAYS))}
          max={toLocalMinute(clock.now())}
          {...bind('start')}
        />
        <SelectField label={t('guestStayed')} options={spans.stays(usual)} {...bind('stay')} />
        <TeleTanField teleTan={teleTan} hint={t('teleTanHint')} />
        <p className="muted small">{t('warnMeans')}</p>

        {fault && (
          <Message tone="bad">
            {fault === 'nothing' ? t('tooShort') : warnTexts(`faults.${fault}`)}
          </Message>
        )}
        <Button type="submit" icon={Megaphone} busy={sending.isPending}>
          {t('send')}
        </Button>
      </Form>
    </Screen>
  );
}
