import { type ReactElement, useState } from 'react';
import { Checkbox } from '../../ui/Choices.tsx';
import { useTexts } from '../../ui/language.tsx';
import { CertificateTile } from './CertificateTile.tsx';
import type { Held } from './held.ts';
import { walletTexts } from './texts.ts';

/** People open this list while others look on, so it starts without the types (A9). */
export function CertificateList({ held }: { held: Held[] }): ReactElement {
  const t = useTexts(walletTexts);
  const [isRevealing, setRevealing] = useState(false);

  return (
    <div className="stack">
      <ul className="plain-list stack">
        {held.map((one) => (
          <li key={one.id}>
            <CertificateTile held={one} isRevealing={isRevealing} />
          </li>
        ))}
      </ul>
      <Checkbox label={t.reveal} value={isRevealing} onChange={setRevealing} />
    </div>
  );
}
