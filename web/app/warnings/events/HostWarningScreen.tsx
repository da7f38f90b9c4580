import { useMutation } from '@tanstack/react-query';
import { Megaphone } from 'lucide-react';
import type { ReactElement } from 'react';
import { days, minutes } from '#protocol/lib/time.ts';
import { Button } from '#ui/Button.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useFields } from '#ui/useFields.ts';
import { suggestedMinutes } from '../check-ins/stays.ts';
import { RISK_DATA_DAYS } from '../check-ins/stored-check-in.ts';
import { VenueCard } from '../check-ins/VenueCard.tsx';
import { fromLocalMinute, toLocalMinute } from '../local-time.ts';
import { useSpans } from '../useSpans.ts';
import { faultOf } from '../warn/faults.ts';
import { warnGuests } from '../warn/send.ts';
import { TeleTanField, useTeleTan } from '../warn/TeleTanField.tsx';
import { Thanks } from '../warn/Thanks.tsx';
import { warnTexts } from '../warn/texts.ts';
import { eventTexts } from './texts.ts';
import { type OwnEvent, WithEvent } from './WithEvent.tsx';

export function HostWarningScreen(): ReactElement {
  return <WithEvent show={HostWarning} />;
}

function HostWarning({ code }: OwnEvent): ReactElement {
  const t = useTexts(eventTexts);
  const { faults } = useTexts(warnTexts);
  const spans = useSpans();
  const teleTan = useTeleTan();

  const begin = code.start?.getTime();
  const usual = suggestedMinutes(code, begin ?? Date.now());
  const { values, bind } = useFields({
    start: begin ? toLocalMinute(begin) : '',
    stay: String(usual),
  });

  const sending = useMutation({
    async mutationFn(tan: string) {
      const start = fromLocalMinute(values.start);

      // Guests who come later must not be warned of a stay that has not happened.
      const end = Math.min(start + minutes(Number(values.stay)), Date.now());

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
    <Screen title={t.warn} lead={t.warnLead}>
      <VenueCard venue={code} />

      <Form onSubmit={submit}>
        <TextField
          label={t.guestArrived}
          type="datetime-local"
          min={toLocalMinute(Date.now() - days(RISK_DATA_DAYS))}
          max={toLocalMinute(Date.now())}
          {...bind('start')}
        />
        <SelectField label={t.guestStayed} options={spans.stays(usual)} {...bind('stay')} />
        <TeleTanField teleTan={teleTan} hint={t.teleTanHint} />
        <p className="muted small">{t.warnMeans}</p>

        {fault && <Message tone="bad">{fault === 'nothing' ? t.tooShort : faults[fault]}</Message>}
        <Button type="submit" icon={Megaphone} busy={sending.isPending}>
          {t.send}
        </Button>
      </Form>
    </Screen>
  );
}
