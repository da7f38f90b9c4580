import type { ReactElement } from 'react';
import { Button } from '#ui/Button.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';

/** Says why a code cannot be used (A1). */
export function Unusable(props: {
  fault: 'foreign' | 'altered' | 'damaged';
  onBack(): void;
}): ReactElement {
  const t = useTexts('app.scan');

  return (
    <Screen title={t('unusable')}>
      <Message tone="bad">{t(`faults.${props.fault}`)}</Message>
      <Button onClick={props.onBack}>{t('back')}</Button>
    </Screen>
  );
}
