import { BookUser, MapPin, QrCode, ScanLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { LinkButton } from '../../../ui/Button.tsx';
import { useTexts } from '../../../ui/language.tsx';
import { Empty } from '../../../ui/Message.tsx';
import { Screen } from '../../../ui/Screen.tsx';
import { RiskCard } from '../risk/RiskCard.tsx';
import { useRisk } from '../risk/useRisk.ts';
import { Shortcut } from '../Shortcut.tsx';
import { Unloaded } from '../Unloaded.tsx';
import { CheckInCard } from './CheckInCard.tsx';
import { checkInTexts } from './texts.ts';

export function CheckInsScreen(): ReactElement {
  const t = useTexts(checkInTexts);
  const { risk, isError } = useRisk();
  if (!risk) return <Unloaded isError={isError} />;

  const all = risk.checkIns;

  return (
    <Screen title={t.title} lead={t.lead}>
      {all.length === 0 ? (
        <Empty icon={MapPin}>{t.none}</Empty>
      ) : (
        <ul className="plain-list stack">
          {all.map((checkIn) => (
            <li key={checkIn.id}>
              <CheckInCard checkIn={checkIn} all={all} level={risk.levels.get(checkIn.id)} />
            </li>
          ))}
        </ul>
      )}

      <LinkButton to="/scan" icon={ScanLine}>
        {t.scan}
      </LinkButton>

      <div className="stack">
        {all.length > 0 && <RiskCard />}
        <Shortcut to="/events" icon={QrCode} title={t.events}>
          {t.eventsLead}
        </Shortcut>
        <Shortcut to="/diary" icon={BookUser} title={t.diary}>
          {t.diaryLead}
        </Shortcut>
      </div>
    </Screen>
  );
}
