import { ContactRound, DoorOpen, Info, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTexts } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { Tile } from '../frame/Tile.tsx';
import { moreTexts } from './texts.ts';

export function MoreScreen(): ReactElement {
  const t = useTexts(moreTexts);

  return (
    <Screen title={t.title}>
      <div className="stack">
        <ProfilesTile />
        <Tile to="/door" icon={DoorOpen} title={t.door}>
          <div className="muted small">{t.doorHolds}</div>
        </Tile>
        <Tile to="/bin" icon={Trash2} title={t.bin}>
          <div className="muted small">{t.binHolds}</div>
        </Tile>
        <Tile to="/about" icon={Info} title={t.about}>
          <div className="muted small">{t.aboutHolds}</div>
        </Tile>
      </div>
    </Screen>
  );
}

export function ProfilesTile(): ReactElement {
  const t = useTexts(moreTexts);

  return (
    <Tile to="/profiles" icon={ContactRound} title={t.profiles}>
      <div className="muted small">{t.profilesHold}</div>
    </Tile>
  );
}
