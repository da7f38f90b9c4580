import type { ReactElement } from 'react';

export function ReportsScreen(): ReactElement | null {
  return null;
}
