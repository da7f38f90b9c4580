import '../risk/risk.css';
import { HeartHandshake } from 'lucide-react';
import type { ReactElement } from 'react';
import { LinkButton } from '#ui/Button.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';

export function Thanks({ children }: { children: string }): ReactElement {
  const t = useTexts('app.warn');
  const neutral = useTexts('app.checkIns');

  return (
    <Screen title={t('thanks')} tabTitle={neutral('title')}>
      <div className="risk-card" data-tone="good">
        <HeartHandshake size={40} aria-hidden />
        <div className="stack tight">
          <h2>{t('isSent')}</h2>
          <p>{children}</p>
        </div>
      </div>
      <p>{t('afterwards')}</p>
      <LinkButton to="/" replace>
        {t('done')}
      </LinkButton>
    </Screen>
  );
}
