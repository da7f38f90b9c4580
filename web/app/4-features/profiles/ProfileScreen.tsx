import { Pencil } from 'lucide-react';
import type { ReactElement } from 'react';
import { RemoveButton } from '#app/1-basics/controls/RemoveButton.tsx';
import { writeProfile } from '#protocol/index.ts';
import { LinkButton } from '#ui/Button.tsx';
import { Facts } from '#ui/Card.tsx';
import { useFormats } from '#ui/formats.ts';
import { QrCode } from '#ui/QrCode.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { nameIn, profiles, type StoredProfile } from './stored-profile.ts';

export function ProfileScreen({ stored }: { stored: StoredProfile }): ReactElement {
  const t = useTexts('app.profiles');
  const formats = useFormats();
  const { id, profile, changedAt } = stored;
  const address = [profile.street, `${profile.postcode} ${profile.city}`.trim(), profile.country];

  return (
    <Screen title={nameIn(profile) || t('profile')} tabTitle={t('profile')} lead={t('showIt')}>
      <div className="card stack">
        <QrCode text={writeProfile(profile, new Date(changedAt))} label={t('code')} />
        <Facts
          facts={[
            [t('birthDate'), profile.birthDate && formats.day(profile.birthDate)],
            [t('address'), address.filter(Boolean).join(', ')],
            [t('fields.phone'), profile.phone],
            [t('fields.email'), profile.email],
          ]}
        />
      </div>

      <div className="stack tight">
        <LinkButton to={`/profiles/${id}/edit`} replace look="outlined" icon={Pencil}>
          {t('edit')}
        </LinkButton>
        <RemoveButton
          label={t('remove')}
          means={t('removalMeans')}
          leadsTo="/profiles"
          run={() => profiles.remove(id)}
        />
      </div>
    </Screen>
  );
}
