import { ContactRound, Plus, QrCode } from 'lucide-react';
import type { ReactElement } from 'react';
import { useCollection } from '#app/0-storage/collection.ts';
import { Tile } from '#app/1-basics/controls/Tile.tsx';
import { LinkButton } from '#ui/Button.tsx';
import { useFormats } from '#ui/formats.ts';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { nameIn, profiles } from './stored-profile.ts';

export function ProfilesScreen(): ReactElement {
  const t = useTexts('app.profiles');
  const formats = useFormats();
  const { data: stored } = useCollection(profiles);

  return (
    <Screen title={t('title')} lead={t('lead')}>
      {stored?.length === 0 && <Empty icon={ContactRound}>{t('none')}</Empty>}

      {stored && stored.length > 0 && (
        <ul className="plain-list stack">
          {stored
            .toSorted((a, b) => a.createdAt - b.createdAt)
            .map(({ id, profile }) => (
              <li key={id}>
                <Tile to={`/profiles/${id}`} icon={QrCode} title={nameIn(profile) || t('profile')}>
                  <div className="muted small">
                    {profile.birthDate && formats.day(profile.birthDate)}
                  </div>
                </Tile>
              </li>
            ))}
        </ul>
      )}

      <LinkButton to="/profiles/new" icon={Plus}>
        {t('add')}
      </LinkButton>
    </Screen>
  );
}
