import { BookUser, MapPin } from 'lucide-react';
import type { ReactElement } from 'react';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/language.tsx';
import { useNow } from '#ui/useNow.ts';
import { useCollection } from '../storage/collection.ts';
import { checkIns } from './check-ins/stored-check-in.ts';
import { checkInTexts } from './check-ins/texts.ts';
import { RiskCard } from './risk/RiskCard.tsx';
import { Shortcut } from './Shortcut.tsx';

/** The start screen's part: the risk, where one is checked in, and the diary. */
export function WarningTiles(): ReactElement {
  const t = useTexts(checkInTexts);
  const formats = useFormats();
  const now = useNow();
  const current = useCollection(checkIns).data?.filter(({ end }) => end > now);

  return (
    <>
      <RiskCard />

      {current?.map(({ id, description, end }) => (
        <Shortcut key={id} to="/check-ins" icon={MapPin} title={description}>
          {t.checksOutAt(formats.time(end))}
        </Shortcut>
      ))}

      <Shortcut to="/diary" icon={BookUser} title={t.diary}>
        {t.diaryLead}
      </Shortcut>
    </>
  );
}
