import type { ReactElement } from 'react';
import type { StoredTest } from '../tests/stored-test.ts';

/** Where the rest of the app meets check-ins, risk, warnings and the diary. */

export const warningRoutes: ReactElement | null = null;

export function useWarningsInBackground(): void {}

export function WarningTiles(): ReactElement | null {
  return null;
}

export function WarnOthers(_props: { test: StoredTest }): ReactElement | null {
  return null;
}

export function isEventCode(_text: string): boolean {
  return false;
}

export function ScannedEvent(_props: { text: string; onCancel(): void }): ReactElement | null {
  return null;
}
