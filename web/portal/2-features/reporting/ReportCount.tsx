import type { ReactElement } from 'react';
import { Badge } from '#ui/Badge.tsx';
import { useBacklog } from './useReports.ts';

export function ReportCount(): ReactElement | null {
  const { open = 0, overdue = 0 } = useBacklog().data ?? {};

  return open > 0 ? <Badge tone={overdue > 0 ? 'bad' : 'warn'}>{open}</Badge> : null;
}
