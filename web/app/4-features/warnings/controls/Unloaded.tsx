import type { ReactElement } from 'react';
import { Loading, Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';

/** Stands in for a screen until its records are read, or says that they cannot be. */
export function Unloaded({ isError }: { isError: boolean }): ReactElement {
  const t = useTexts('app.frame');

  return isError ? <Message tone="bad">{t('noStorage')}</Message> : <Loading />;
}
