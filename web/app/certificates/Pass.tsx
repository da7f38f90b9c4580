import './wallet.css';
import { EyeOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTexts } from '#ui/language.tsx';
import { Empty } from '#ui/Message.tsx';
import { QrCode } from '#ui/QrCode.tsx';
import { type Held, isUsable } from './held.ts';
import { nameOf, useBirthDate } from './names.ts';
import { StateBadge } from './states.tsx';
import { walletTexts } from './texts.ts';

/** What others get to see. Nothing on it tells the type of certificate (A9). */
export function Pass({ held }: { held: Held }): ReactElement {
  const t = useTexts(walletTexts);
  const birthDate = useBirthDate();
  const { hcert, text } = held.certificate;

  return (
    <div className="pass" data-usable={isUsable(held)}>
      <div className="pass-head">
        {t.pass}
        <StateBadge state={held.state} />
      </div>

      {isUsable(held) ? (
        <QrCode text={text} label={t.code} />
      ) : (
        <Empty icon={EyeOff}>{t.noCode}</Empty>
      )}

      <div>
        <h2 dir="auto">{nameOf(hcert)}</h2>
        {hcert.dob && <p>{t.born(birthDate(hcert.dob))}</p>}
      </div>
    </div>
  );
}
