import { BookUser, MapPin, QrCode, ScanLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import { clock } from '#app/1-basics/time/clock.ts';
import { LinkButton } from '#ui/Button.tsx';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Unloaded } from '../controls/Unloaded.tsx';
import type { StoredCheckIn } from '../records/stored-check-in.ts';
import { RiskCard } from '../risk/RiskCard.tsx';
import { type PhoneRisk, useRisk } from '../risk/useRisk.ts';
import { CheckInCard } from './CheckInCard.tsx';

export function CheckInsScreen(): ReactElement {
  const t = useTexts('app.checkIns');
  const { risk, isError } = useRisk();
  if (!risk) return <Unloaded isError={isError} />;

  const all = risk.checkIns;
  const now = clock.now();
  const current = all.filter(({ end }) => end > now);
  const earlier = all.filter(({ end }) => end <= now);

  return (
    <Screen title={t('title')} lead={t('lead')}>
      {all.length === 0 && <Empty icon={MapPin}>{t('none')}</Empty>}
      {current.length > 0 && <CheckInList listed={current} risk={risk} />}

      <LinkButton to="/scan" icon={ScanLine}>
        {t('scan')}
      </LinkButton>

      {all.length > 0 && <RiskCard />}

      <div className="stack">
        <Shortcut to="/events" icon={QrCode} title={t('events')}>
          {t('eventsLead')}
        </Shortcut>
        <Shortcut to="/diary" icon={BookUser} title={t('diary')}>
          {t('diaryLead')}
        </Shortcut>
      </div>

      {earlier.length > 0 && (
        <div className="stack">
          <h2>{t('earlier')}</h2>
          <CheckInList listed={earlier} risk={risk} />
        </div>
      )}
    </Screen>
  );
}

function CheckInList({ listed, risk }: { listed: StoredCheckIn[]; risk: PhoneRisk }): ReactElement {
  return (
    <ul className="plain-list stack">
      {listed.map((checkIn) => (
        <li key={checkIn.id}>
          <CheckInCard checkIn={checkIn} all={risk.checkIns} level={risk.levels.get(checkIn.id)} />
        </li>
      ))}
    </ul>
  );
}
