import { type ReactElement, useMemo } from 'react';
import {
  LinkError,
  type LinkFault,
  readTestLink,
  type TestLink,
} from '../../../src/protocol/index.ts';
import { Button } from '../../ui/Button.tsx';
import { useTexts } from '../../ui/language.tsx';
import { Message } from '../../ui/Message.tsx';
import { Screen } from '../../ui/Screen.tsx';
import { ConsentScreen } from '../tests/ConsentScreen.tsx';
import { isEventCode, ScannedEvent } from '../warnings/entries.tsx';
import { scanTexts } from './texts.ts';

const FAULTS: Partial<Record<LinkFault, 'foreign' | 'altered'>> = {
  prefix: 'foreign',
  'hash-mismatch': 'altered',
};

/** Takes a code's text to the screen for its kind, or says why it cannot be used (A1). */
export function ScannedCode({ text, onCancel }: { text: string; onCancel(): void }): ReactElement {
  const t = useTexts(scanTexts);
  const link = useMemo(() => tryReading(text), [text]);

  if (isEventCode(text)) return <ScannedEvent text={text} onCancel={onCancel} />;
  if (!(link instanceof LinkError)) return <ConsentScreen link={link} onCancel={onCancel} />;

  return (
    <Screen title={t.unusable}>
      <Message tone="bad">{t.faults[FAULTS[link.code] ?? 'damaged']}</Message>
      <Button onClick={onCancel}>{t.back}</Button>
    </Screen>
  );
}

function tryReading(text: string): TestLink | LinkError {
  try {
    return readTestLink(text);
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}
