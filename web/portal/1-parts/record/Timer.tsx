import { AlarmClock, AlarmClockOff, Hourglass } from 'lucide-react';
import type { ReactElement } from 'react';
import { minutes } from '#protocol/lib/time.ts';
import { Badge } from '#ui/Badge.tsx';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useNow } from '#ui/useNow.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { serverLead, type TestSummary } from './useTests.ts';

/** How long is left until a moment, by the server's clock. Negative once it has passed. */
function useTimeUntil(moment: string): number {
  return Date.parse(moment) - useNow() - serverLead();
}

/** Only a warning: staff may have read the cassette in time, and enter it late. */
export function ReadingWarning({ test }: { test: TestSummary }): ReactElement | null {
  const t = useTexts('portal.record');
  const formats = useFormats(useWorkplace().site.timeZone);
  const isEarly = useTimeUntil(test.readyAt) > 0;
  const isLate = useTimeUntil(test.readBy) < 0;

  if (!isEarly && !isLate) return null;

  return (
    <Message tone="warn">
      {isEarly ? t('tooEarly') : t('tooLate', { time: formats.dateTime(test.readBy) })}
    </Message>
  );
}

export function Timer({ test }: { test: TestSummary }): ReactElement {
  const t = useTexts('portal.record');
  const left = useTimeUntil(test.readyAt);
  const late = -useTimeUntil(test.readBy);

  if (left > 0) {
    const seconds = Math.ceil(left / 1000);
    const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;

    return (
      <Badge icon={Hourglass}>
        <span className="digits">{t('timeLeft', { clock })}</span>
      </Badge>
    );
  }

  const over = Math.ceil(late / minutes(1));

  return late <= 0 ? (
    <Badge tone="brand" icon={AlarmClock}>
      {t('ready')}
    </Badge>
  ) : (
    <Badge tone="warn" icon={AlarmClockOff}>
      {over < 120
        ? t('overdueMinutes', { count: over })
        : t('overdueHours', { count: Math.floor(over / 60) })}
    </Badge>
  );
}
