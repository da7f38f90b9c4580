import { AlarmClock, AlarmClockOff, Hourglass } from 'lucide-react';
import type { ReactElement } from 'react';
import { minutes } from '#protocol/lib/time.ts';
import { Badge } from '#ui/Badge.tsx';
import { useTexts } from '#ui/texts.ts';
import { useNow } from '#ui/useNow.ts';
import { serverLead, type TestSummary } from './useTests.ts';

/** Many kits must not be read later than this after their waiting time. */
const LATE_AFTER = minutes(15);

/** How long a kit still needs, by the server's clock. Negative once it can be read. */
export function useTimeLeft({ readyAt }: Pick<TestSummary, 'readyAt'>): number {
  return Date.parse(readyAt) - useNow() - serverLead();
}

export function Timer({ test }: { test: TestSummary }): ReactElement {
  const t = useTexts('portal.record');
  const left = useTimeLeft(test);

  if (left > 0) {
    const seconds = Math.ceil(left / 1000);
    const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;

    return (
      <Badge icon={Hourglass}>
        <span className="digits">{t('timeLeft', { clock })}</span>
      </Badge>
    );
  }

  const over = Math.floor(-left / minutes(1));

  return -left < LATE_AFTER ? (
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
