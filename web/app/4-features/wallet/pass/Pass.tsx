import './wallet.css';
import { EyeOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Held, isUnverifiable, isUsable } from '#app/2-records/certificates/held.ts';
import { nameOf, useBirthDate } from '#app/2-records/certificates/names.ts';
import { StateBadge } from '#app/2-records/certificates/states.tsx';
import { Empty } from '#ui/Message.tsx';
import { QrCode } from '#ui/QrCode.tsx';
import { useTexts } from '#ui/texts.ts';

/** What others get to see. Nothing on it tells the type of certificate (A9). */
export function Pass({ held }: { held: Held }): ReactElement {
  const t = useTexts('app.wallet');
  const birthDate = useBirthDate();
  const { hcert, text } = held.certificate;

  return (
    <div className="pass" data-usable={isUsable(held) && !isUnverifiable(held)}>
      <div className="pass-head">
        {t('pass')}
        <StateBadge held={held} />
      </div>

      {isUsable(held) ? (
        <QrCode text={text} label={t('code')} />
      ) : (
        <Empty icon={EyeOff}>{t('noCode')}</Empty>
      )}

      <div>
        <h2 dir="auto">{nameOf(hcert)}</h2>
        {hcert.dob && <p>{t('born', { day: birthDate(hcert.dob) })}</p>}
      </div>
    </div>
  );
}
