import type { ReactElement } from 'react';

export function ReportCount(): ReactElement | null {
  return null;
}
