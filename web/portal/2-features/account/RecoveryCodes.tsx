import { Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '#ui/Button.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import './recovery-codes.css';

/** A screen of its own, so that printing it prints nothing else. */
export function RecoveryCodes(props: { codes: string[]; onDone(): void }): ReactElement {
  const t = useTexts('portal.access');

  return (
    <div className="narrow">
      <Screen title={t('recoveryCodes')} lead={t('keepCodes')}>
        <ul className="card plain-list recovery-codes code" aria-label={t('recoveryCodes')}>
          {props.codes.map((code) => (
            <li key={code}>{code}</li>
          ))}
        </ul>
        <div className="dialog-actions">
          <Button look="outlined" icon={Printer} onClick={() => print()}>
            {t('print')}
          </Button>
          <Button onClick={props.onDone}>{t('codesKept')}</Button>
        </div>
      </Screen>
    </div>
  );
}
