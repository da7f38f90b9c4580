import type { ReactElement } from 'react';
import { Badge } from '#ui/Badge.tsx';
import { useTasks } from './useTasks.ts';

export function TaskCount(): ReactElement | null {
  const count = useTasks().data?.length;

  return count ? <Badge tone="bad">{count}</Badge> : null;
}
