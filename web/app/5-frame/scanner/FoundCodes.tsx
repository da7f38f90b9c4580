import { type ReactElement, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Unusable } from '../../1-basics/scanning/Unusable.tsx';
import { useFeatures } from '../../3-slots/slots.tsx';
import { choicesAmong } from './choices.ts';

/** Goes on with the one code that the app knows, or asks which. A letter often holds others too. */
export function FoundCodes(props: { texts: string[]; onCancel(): void }): ReactElement {
  const { texts, onCancel } = props;
  const t = useTexts('app.scan');
  const [chosen, setChosen] = useState<string>();

  const choices = choicesAmong(texts, useFeatures());
  const opened =
    choices.length === 1 ? choices[0] : choices.find(({ code }) => code.text === chosen);
  const onBack = choices.length === 1 ? onCancel : () => setChosen(undefined);

  if (choices.length === 0) return <Unusable fault="foreign" onBack={onCancel} />;
  if (opened) return <opened.kind.Screen {...opened.code} onCancel={onBack} />;

  return (
    <Screen title={t('several')} lead={t('which')}>
      <div className="stack">
        {choices.map(({ kind, code }) => (
          <Button key={code.text} look="outlined" onClick={() => setChosen(code.text)}>
            {kind.label(t, code)}
          </Button>
        ))}
        <Button look="quiet" onClick={onCancel}>
          {t('back')}
        </Button>
      </div>
    </Screen>
  );
}
