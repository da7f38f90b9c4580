import type { ReactElement } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { FoundCodes } from './FoundCodes.tsx';

/** Where a link lands. Every way out replaces the address, so the code leaves the history. */
export function LinkScreen(): ReactElement {
  const { pathname, search, hash } = useLocation();
  const navigate = useNavigate();
  const text = location.origin + pathname + search + hash;

  return <FoundCodes key={text} texts={[text]} onCancel={() => navigate('/', { replace: true })} />;
}
