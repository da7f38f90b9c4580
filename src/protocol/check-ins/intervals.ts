import { minutes } from '../lib/time.ts';
import type { RiskSettings } from '../risk/settings.ts';
import type { Span } from '../risk/utc-days.ts';
import type { CheckInRecord } from './reports.ts';

const INTERVAL = minutes(10);

type Intervals = Pick<CheckInRecord, 'startIntervalNumber' | 'period'>;

export function spanOf({ startIntervalNumber, period }: Intervals): Span {
  return {
    start: new Date(startIntervalNumber * INTERVAL),
    end: new Date((startIntervalNumber + period) * INTERVAL),
  };
}

/** For a span that starts and ends with an interval. */
export function intervalsOf({ start, end }: Span): Intervals {
  return {
    startIntervalNumber: start.getTime() / INTERVAL,
    period: (end.getTime() - start.getTime()) / INTERVAL,
  };
}

/** The whole intervals in which a stay endangered others, unless it was too short for that. */
export function infectiousSpan(stay: Span, settings: RiskSettings): Span | undefined {
  const start = stay.start.getTime();
  const length = stay.end.getTime() - start;
  if (!(length >= minutes(settings.shortestStayMinutes))) return undefined;

  const end = start + length + Math.min(length, minutes(settings.aerosolMinutes));
  const period = Math.round((end - start) / INTERVAL);

  const inFirstInterval = INTERVAL - (start % INTERVAL);
  const inLastInterval = end % INTERVAL;

  const startIntervalNumber =
    inLastInterval > inFirstInterval
      ? Math.floor(end / INTERVAL) + 1 - period
      : Math.floor(start / INTERVAL);

  return spanOf({ startIntervalNumber, period });
}
