import { CalendarDays, MapPin } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Venue } from '#protocol/check-ins/index.ts';
import { useSpans } from '../controls/useSpans.ts';

export function VenueCard({ venue }: { venue: Venue }): ReactElement {
  const spans = useSpans();
  const { description, address, start, end } = venue;

  return (
    <div className="card tile">
      <span className="emblem" data-tone="brand">
        {start ? <CalendarDays aria-hidden /> : <MapPin aria-hidden />}
      </span>
      <div>
        <h2>{description}</h2>
        <div className="muted">{address}</div>
        {start && end && (
          <div className="muted small">{spans.between(start.getTime(), end.getTime())}</div>
        )}
      </div>
    </div>
  );
}
