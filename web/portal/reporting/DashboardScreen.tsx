import type { ReactElement } from 'react';

export function DashboardScreen(): ReactElement | null {
  return null;
}
