import type { ReactElement } from 'react';
import { Outlet } from 'react-router';
import { useWedge } from './useWedge.ts';

/** The screens on which a scan opens nothing. It must not press a button there either. */
export function Office(): ReactElement {
  useWedge();

  return <Outlet />;
}
