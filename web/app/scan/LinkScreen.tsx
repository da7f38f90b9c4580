import type { ReactElement } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { ScannedCode } from './ScannedCode.tsx';

/** Where a link lands. Every way out replaces the address, so the code leaves the history. */
export function LinkScreen(): ReactElement {
  const { pathname, search, hash } = useLocation();
  const navigate = useNavigate();
  const text = location.origin + pathname + search + hash;

  return <ScannedCode key={text} text={text} onCancel={() => navigate('/', { replace: true })} />;
}
