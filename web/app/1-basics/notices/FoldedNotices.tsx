import { type ReactElement, useState } from 'react';
import { useTexts } from '#ui/texts.ts';
import { Imprint } from './Imprint.tsx';
import { PrivacyNotice } from './PrivacyNotice.tsx';

/** Unfolds in place, since leaving a consent screen would lose the code that was scanned. */
export function FoldedNotices(): ReactElement {
  const t = useTexts('app.privacy');
  const [isOpen, setOpen] = useState(false);

  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{t('unfold')}</summary>
      {isOpen && (
        <div className="stack">
          <PrivacyNotice />
          <Imprint />
        </div>
      )}
    </details>
  );
}
