import { Smartphone } from 'lucide-react';
import type { ReactElement } from 'react';
import { LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { QrCode } from '#ui/QrCode.tsx';
import { useTexts } from '#ui/texts.ts';

/** Its QR code is folded away, so that it is not shown to the desk or the queue by mistake (C6). */
export function AppLinkCard({ link }: { link: string }): ReactElement {
  const t = useTexts('visitors.appLink');

  return (
    <Card title={t('title')}>
      <p className="muted">{t('hint')}</p>
      <LinkButton to={link} icon={Smartphone} target="_blank" rel="noreferrer">
        {t('open')}
      </LinkButton>
      <details>
        <summary>{t('other')}</summary>
        <QrCode text={link} label={t('code')} />
      </details>
    </Card>
  );
}
