import { type ReactElement, useMemo } from 'react';
import { Unusable } from '#app/1-basics/scanning/Unusable.tsx';
import { LinkError } from '#protocol/index.ts';
import { ConsentScreen } from './ConsentScreen.tsx';
import { tryReadingLink } from './links.ts';

export default function ScannedTest(props: { text: string; onCancel(): void }): ReactElement {
  const { text, onCancel } = props;
  const link = useMemo(() => tryReadingLink(text), [text]);

  if (!(link instanceof LinkError)) return <ConsentScreen link={link} onCancel={onCancel} />;

  return (
    <Unusable fault={link.code === 'hash-mismatch' ? 'altered' : 'damaged'} onBack={onCancel} />
  );
}
