import { CalendarDays, MapPin, Plus, QrCode } from 'lucide-react';
import type { ReactElement } from 'react';
import { useCollection } from '#app/0-storage/collection.ts';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import { readEventCode } from '#protocol/check-ins/index.ts';
import { LinkButton } from '#ui/Button.tsx';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Unloaded } from '../controls/Unloaded.tsx';
import { useSpans } from '../controls/useSpans.ts';
import { events, type StoredEvent } from './stored-event.ts';

export function EventsScreen(): ReactElement {
  const t = useTexts('app.events');
  const { data: stored, isError } = useCollection(events);
  if (!stored) return <Unloaded isError={isError} />;

  return (
    <Screen title={t('title')} lead={t('lead')}>
      {stored.length === 0 ? (
        <Empty icon={QrCode}>{t('none')}</Empty>
      ) : (
        <ul className="plain-list stack">
          {stored
            .toSorted((a, b) => b.createdAt - a.createdAt)
            .map((event) => (
              <li key={event.id}>
                <EventTile event={event} />
              </li>
            ))}
        </ul>
      )}

      <LinkButton to="/events/new" icon={Plus}>
        {t('create')}
      </LinkButton>
    </Screen>
  );
}

function EventTile({ event }: { event: StoredEvent }): ReactElement {
  const spans = useSpans();
  const { description, address, start, end } = readEventCode(event.link);

  return (
    <Shortcut to={`/events/${event.id}`} icon={start ? CalendarDays : MapPin} title={description}>
      {start && end ? spans.between(start.getTime(), end.getTime()) : address}
    </Shortcut>
  );
}
