import { bytesToHex } from '@noble/hashes/utils.js';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useMemo, useState } from 'react';
import { Navigate } from 'react-router';
import { useCollection } from '#app/0-storage/collection.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { type EventCode, EventCodeError, readEventCode } from '#protocol/check-ins/index.ts';
import { minutes } from '#protocol/lib/time.ts';
import { Button } from '#ui/Button.tsx';
import { Checkbox } from '#ui/Choices.tsx';
import { SelectField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { Unloaded } from '../controls/Unloaded.tsx';
import { useSpans } from '../controls/useSpans.ts';
import { newCheckIn, suggestedMinutes } from '../records/stays.ts';
import { checkIns, type StoredCheckIn } from '../records/stored-check-in.ts';
import { VenueCard } from './VenueCard.tsx';

const MINUTES_AGO = [15, 30, 60, 120, 240];

interface Cancellable {
  onCancel(): void;
}

export function ScannedEvent({ text, onCancel }: { text: string } & Cancellable): ReactElement {
  const t = useTexts('app.checkIns');
  const code = useMemo(() => tryReading(text), [text]);
  const { data: stored, isError } = useCollection(checkIns);

  if (!code) {
    return (
      <Screen title={t('unusable')}>
        <Message tone="bad">{t('damaged')}</Message>
        <Button onClick={onCancel}>{t('back')}</Button>
      </Screen>
    );
  }

  if (!stored) return <Unloaded isError={isError} />;

  const here = stored.filter(({ locationId }) => locationId === bytesToHex(code.locationId));
  if (here.some(({ end }) => end > clock.now())) return <Navigate to="/check-ins" replace />;

  return <CheckInForm code={code} earlier={here} onCancel={onCancel} />;
}

function CheckInForm(
  props: { code: EventCode; earlier: StoredCheckIn[] } & Cancellable,
): ReactElement {
  const { code, earlier, onCancel } = props;
  const t = useTexts('app.checkIns');
  const spans = useSpans();
  const [openedAt] = useState(clock.now);
  const suggested = suggestedMinutes(code, openedAt);
  const { values, bind } = useFields({ ago: '0', stay: String(suggested), inDiary: true });

  const saving = useMutation({
    mutationFn() {
      const now = clock.now();
      const start = Math.max(now - minutes(Number(values.ago)), ...earlier.map(({ end }) => end));
      const end = now + minutes(Number(values.stay));

      return checkIns.put(newCheckIn(code, { start, end }, values.inDiary));
    },
  });

  const arrivals = MINUTES_AGO.map((ago) => ({
    value: `${ago}`,
    label: t('ago', { length: spans.length(ago) }),
  }));
  const otherHost = /^https?:\/\/([^/]+)[^#]*\/e\?v=1#/.exec(code.text)?.[1] ?? location.host;

  return (
    <Screen title={t('checkIn')}>
      <VenueCard venue={code} />

      {code.start && openedAt < code.start.getTime() && (
        <Message tone="warn">{t('notBegun')}</Message>
      )}
      {code.end && openedAt > code.end.getTime() && <Message tone="warn">{t('isOver')}</Message>}
      {otherHost !== location.host && (
        <Message tone="warn">{t('otherHost', { host: otherHost })}</Message>
      )}

      <Form onSubmit={() => saving.mutate()}>
        <SelectField
          label={t('arrived')}
          options={[{ value: '0', label: t('justNow') }, ...arrivals]}
          {...bind('ago')}
        />
        <SelectField label={t('checkOutIn')} options={spans.stays(suggested)} {...bind('stay')} />
        <Checkbox label={t('inDiary')} {...bind('inDiary')} />
        <p className="muted small">{t('privacy')}</p>

        {saving.isError && <Unloaded isError />}
        <Button type="submit" busy={saving.isPending || saving.isSuccess}>
          {t('checkIn')}
        </Button>
        <Button look="outlined" onClick={onCancel}>
          {t('cancel')}
        </Button>
      </Form>
    </Screen>
  );
}

function tryReading(text: string): EventCode | undefined {
  try {
    return readEventCode(text);
  } catch (error) {
    if (error instanceof EventCodeError) return undefined;
    throw error;
  }
}
