import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { clock } from '#app/1-basics/time/clock.ts';
import { fromLocalMinute, toLocalMinute } from '#app/1-basics/time/local-time.ts';
import { createEventCode, EventCodeError, type Venue } from '#protocol/check-ins/index.ts';
import { MAX_VENUE_TEXT } from '#protocol/check-ins/venue.ts';
import { randomText } from '#protocol/lib/random.ts';
import { hours } from '#protocol/lib/time.ts';
import { Button } from '#ui/Button.tsx';
import { OneOf } from '#ui/Choices.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { Unloaded } from '../controls/Unloaded.tsx';
import { useSpans } from '../controls/useSpans.ts';
import { USUAL_STAY_MINUTES } from '../records/stays.ts';
import { events } from './stored-event.ts';

const TYPES = {
  place: ['other-place', 'food', 'retail', 'craft', 'workplace', 'education', 'public-building'],
  event: ['other-event', 'private-event', 'cultural-event', 'club', 'worship'],
} as const;

type Kind = keyof typeof TYPES;

interface EventFields {
  kind: Kind;
  type: (typeof TYPES)[Kind][number];
  description: string;
  address: string;
  start: string;
  end: string;
  stay: string;
}

export function NewEventScreen(): ReactElement {
  const t = useTexts('app.events');
  const spans = useSpans();
  const navigate = useNavigate();
  const { values, bind, change } = useFields<EventFields>({
    kind: 'place',
    type: 'other-place',
    description: '',
    address: '',
    start: toLocalMinute(clock.now()),
    end: toLocalMinute(clock.now() + hours(3)),
    stay: String(USUAL_STAY_MINUTES),
  });

  const saving = useMutation({
    mutationFn: () => save(venueOf(values)),
    onSuccess: (id) => navigate(`/events/${id}`, { replace: true }),
  });

  const fault = saving.error instanceof EventCodeError ? saving.error.code : undefined;
  const line = (name: 'description' | 'address'): ReactElement => (
    <TextField
      label={t(name)}
      maxLength={MAX_VENUE_TEXT}
      error={fault === name ? t('blank') : undefined}
      {...bind(name)}
    />
  );

  return (
    <Screen title={t('create')} lead={t('createLead')}>
      <Form onSubmit={() => saving.mutate()}>
        <OneOf
          label={t('whatFor')}
          options={[
            { value: 'place', label: t('kinds.place.label'), hint: t('kinds.place.hint') },
            { value: 'event', label: t('kinds.event.label'), hint: t('kinds.event.hint') },
          ]}
          value={values.kind}
          onChange={(kind) => change({ kind, type: TYPES[kind][0] })}
        />
        {line('description')}
        {line('address')}
        <SelectField
          label={t('type')}
          options={TYPES[values.kind].map((value) => ({ value, label: t(`types.${value}`) }))}
          {...bind('type')}
        />

        {values.kind === 'place' ? (
          <SelectField
            label={t('stay')}
            hint={t('stayHint')}
            options={spans.stays()}
            {...bind('stay')}
          />
        ) : (
          <div className="columns">
            <TextField label={t('start')} type="datetime-local" {...bind('start')} />
            <TextField
              label={t('end')}
              type="datetime-local"
              error={fault === 'times' ? t('reversed') : undefined}
              {...bind('end')}
            />
          </div>
        )}

        {saving.isError && !fault && <Unloaded isError />}
        <Button type="submit" busy={saving.isPending}>
          {t('save')}
        </Button>
      </Form>
    </Screen>
  );
}

function venueOf({ kind, type, description, address, start, end, stay }: EventFields): Venue {
  const named = { type, description: description.trim(), address: address.trim() };

  return kind === 'place'
    ? { ...named, defaultStayMinutes: Number(stay) }
    : { ...named, start: new Date(fromLocalMinute(start)), end: new Date(fromLocalMinute(end)) };
}

async function save(venue: Venue): Promise<string> {
  const id = randomText(16);
  const { text } = createEventCode(venue, { appUrl: location.origin });

  await events.put({ id, link: text, createdAt: clock.now() });
  return id;
}
