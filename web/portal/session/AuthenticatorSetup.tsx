import type { ReactElement } from 'react';
import { useTexts } from '#ui/language.tsx';
import { QrCode } from '#ui/QrCode.tsx';
import { sessionTexts } from './texts.ts';

export function AuthenticatorSetup(props: {
  authenticatorUrl: string;
  codeSecret: string;
}): ReactElement {
  const t = useTexts(sessionTexts);
  const inFours = props.codeSecret.replace(/.{4}(?!$)/g, '$& ');

  return (
    <>
      <p>{t.scanWithAuthenticator}</p>
      <QrCode text={props.authenticatorUrl} label={t.authenticatorCode} />
      <p className="muted small centred">
        {t.orTypeSecret} <span className="code">{inFours}</span>
      </p>
    </>
  );
}
