import type { ReactElement } from 'react';
import { QrCode } from '#ui/QrCode.tsx';
import { useTexts } from '#ui/texts.ts';

export function AuthenticatorSetup(props: {
  authenticatorUrl: string;
  codeSecret: string;
}): ReactElement {
  const t = useTexts('staff');
  const inFours = props.codeSecret.replace(/.{4}(?!$)/g, '$& ');

  return (
    <>
      <p>{t('scanWithAuthenticator')}</p>
      <QrCode text={props.authenticatorUrl} label={t('authenticatorCode')} />
      <p className="muted small centred">
        {t('orTypeSecret')} <span className="code">{inFours}</span>
      </p>
    </>
  );
}
