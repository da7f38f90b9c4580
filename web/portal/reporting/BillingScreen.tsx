import type { ReactElement } from 'react';

export function BillingScreen(): ReactElement | null {
  return null;
}
