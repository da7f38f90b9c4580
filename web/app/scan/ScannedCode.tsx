import { lazy, type ReactElement, useMemo } from 'react';
import { LinkError } from '#protocol/index.ts';
import { ConsentScreen } from '../tests/ConsentScreen.tsx';
import { ScannedEvent } from '../warnings/entries.tsx';
import { kindOf, tryReadingLink } from './kinds.ts';
import { Unusable } from './Unusable.tsx';

const ScannedProfile = lazy(() => import('../profiles/ScannedProfile.tsx'));
const ScannedTicket = lazy(() => import('../tickets/ScannedTicket.tsx'));

export const ScannedCertificates = lazy(() => import('../certificates/ScannedCertificates.tsx'));

interface ScannedProps {
  text: string;
  onCancel(): void;
}

/** Takes a code's text to the screen for its kind (A6). */
export function ScannedCode(props: ScannedProps): ReactElement {
  switch (kindOf(props.text)) {
    case 'test':
      return <ScannedTest {...props} />;
    case 'certificate':
      return <ScannedCertificates texts={[props.text]} onCancel={props.onCancel} />;
    case 'event':
      return <ScannedEvent {...props} />;
    case 'profile':
      return <ScannedProfile {...props} />;
    case 'ticket':
      return <ScannedTicket {...props} />;
    default:
      return <Unusable fault="foreign" onBack={props.onCancel} />;
  }
}

function ScannedTest({ text, onCancel }: ScannedProps): ReactElement {
  const link = useMemo(() => tryReadingLink(text), [text]);

  if (!(link instanceof LinkError)) return <ConsentScreen link={link} onCancel={onCancel} />;

  return (
    <Unusable fault={link.code === 'hash-mismatch' ? 'altered' : 'damaged'} onBack={onCancel} />
  );
}
