import type { ReactElement } from 'react';

export function RosterScreen(): ReactElement | null {
  return null;
}
