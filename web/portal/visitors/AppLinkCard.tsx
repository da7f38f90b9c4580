import { Smartphone } from 'lucide-react';
import type { ReactElement } from 'react';
import { LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { inThreeLanguages, useTexts } from '#ui/language.tsx';
import { QrCode } from '#ui/QrCode.tsx';

const texts = inThreeLanguages({
  en: {
    title: 'Your result in the app',
    hint: 'It works on one phone. Do not pass it on.',
    open: 'Open in the app',
    other: 'For another phone',
    code: 'QR code for the app',
  },
  de: {
    title: 'Ihr Ergebnis in der App',
    hint: 'Das gilt auf einem Telefon. Geben Sie es nicht weiter.',
    open: 'In der App öffnen',
    other: 'Für ein anderes Telefon',
    code: 'QR-Code für die App',
  },
  tr: {
    title: 'Sonucunuz uygulamada',
    hint: 'Tek bir telefonda çalışır. Başkasına vermeyin.',
    open: 'Uygulamada aç',
    other: 'Başka bir telefon için',
    code: 'Uygulama için QR kodu',
  },
});

/** Its QR code is folded away, so that it is not shown to the desk or the queue by mistake (C6). */
export function AppLinkCard({ link }: { link: string }): ReactElement {
  const t = useTexts(texts);

  return (
    <Card title={t.title}>
      <p className="muted">{t.hint}</p>
      <LinkButton to={link} icon={Smartphone} target="_blank" rel="noreferrer">
        {t.open}
      </LinkButton>
      <details>
        <summary>{t.other}</summary>
        <QrCode text={link} label={t.code} />
      </details>
    </Card>
  );
}
