import { CalendarClock, ClipboardList } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Badge } from '#ui/Badge.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { nameOf } from './useTests.ts';

export type Booking = AnswerOf<'POST /api/sites/:id/expected'>['waiting'][number];

export function BookingList({ bookings }: { bookings: Booking[] }): ReactElement {
  const t = useTexts('portal.expected');
  const formats = useFormats(useWorkplace().site.timeZone);

  return (
    <ul className="plain-list entries">
      {bookings.map((booking) => (
        <li key={booking.id}>
          <Link className="entry" to={`/check-in/${booking.id}`}>
            <div>
              <strong>{nameOf(booking)}</strong>
              <div className="muted small">
                {[formats.day(booking.person.birthDate), booking.person.facility]
                  .filter(Boolean)
                  .join(' · ')}
              </div>
            </div>
            {booking.source === 'online' ? (
              <Badge tone="brand" icon={CalendarClock}>
                {formats.time(booking.at)}
              </Badge>
            ) : (
              <Badge icon={ClipboardList}>{t('fromList')}</Badge>
            )}
          </Link>
        </li>
      ))}
    </ul>
  );
}
