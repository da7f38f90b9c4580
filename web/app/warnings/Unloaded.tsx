import type { ReactElement } from 'react';
import { useTexts } from '#ui/language.tsx';
import { Loading, Message } from '#ui/Message.tsx';
import { frameTexts } from '../frame/texts.ts';

/** Stands in for a screen until its records are read, or says that they cannot be. */
export function Unloaded({ isError }: { isError: boolean }): ReactElement {
  const { noStorage } = useTexts(frameTexts);

  return isError ? <Message tone="bad">{noStorage}</Message> : <Loading />;
}
