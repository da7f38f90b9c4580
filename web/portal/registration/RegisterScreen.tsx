import type { ReactElement } from 'react';
import { useTexts } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { CameraButton } from '../scanning/CameraButton.tsx';
import { Registering } from './Registering.tsx';
import { registrationTexts } from './texts.ts';

export function RegisterScreen(): ReactElement {
  const t = useTexts(registrationTexts);

  return (
    <Screen title={t.title} lead={t.lead} actions={<CameraButton />}>
      <Registering />
    </Screen>
  );
}
