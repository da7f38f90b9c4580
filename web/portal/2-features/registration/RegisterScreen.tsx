import type { ReactElement } from 'react';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { CameraButton } from '../../1-parts/scanning/CameraButton.tsx';
import { LabelAtOnce } from './label-at-once.tsx';
import { Registering } from './Registering.tsx';

export function RegisterScreen(): ReactElement {
  const t = useTexts('portal.registration');

  return (
    <Screen
      title={t('title')}
      lead={t('lead')}
      actions={
        <>
          <LabelAtOnce />
          <CameraButton />
        </>
      }
    >
      <Registering />
    </Screen>
  );
}
