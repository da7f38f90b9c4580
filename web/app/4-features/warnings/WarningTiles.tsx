import { BookUser, MapPin } from 'lucide-react';
import type { ReactElement } from 'react';
import { useCollection } from '#app/0-storage/collection.ts';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import { useNow } from '#app/1-basics/time/useNow.ts';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import { checkIns } from './records/stored-check-in.ts';
import { RiskCard } from './risk/RiskCard.tsx';

/** The start screen's part: the risk, where one is checked in, and the diary. */
export function WarningTiles(): ReactElement {
  const t = useTexts('app.checkIns');
  const formats = useFormats();
  const now = useNow();
  const current = useCollection(checkIns).data?.filter(({ end }) => end > now);

  return (
    <>
      <RiskCard />

      {current?.map(({ id, description, end }) => (
        <Shortcut key={id} to="/check-ins" icon={MapPin} title={description}>
          {t('checksOutAt', { time: formats.time(end) })}
        </Shortcut>
      ))}

      <Shortcut to="/diary" icon={BookUser} title={t('diary')}>
        {t('diaryLead')}
      </Shortcut>
    </>
  );
}
