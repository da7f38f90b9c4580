import { type ReactElement, useState } from 'react';
import { LinkError } from '../../../src/protocol/index.ts';
import { Button } from '../../ui/Button.tsx';
import { useTexts } from '../../ui/language.tsx';
import { Screen } from '../../ui/Screen.tsx';
import { nameOn } from '../tests/stored-test.ts';
import { factsOf } from '../tests/useRegistering.ts';
import { kindOf, tryReadingLink } from './kinds.ts';
import { ScannedCode } from './ScannedCode.tsx';
import { scanTexts } from './texts.ts';
import { Unusable } from './Unusable.tsx';

/** Goes on with the one code that the app knows, or asks which. A letter often holds others too. */
export function FoundCodes({
  texts,
  onCancel,
}: {
  texts: string[];
  onCancel(): void;
}): ReactElement {
  const t = useTexts(scanTexts);
  const [chosen, setChosen] = useState<string>();
  const known = texts.filter((text) => kindOf(text) !== 'foreign');
  const [first] = known;

  if (first === undefined) return <Unusable fault="foreign" onBack={onCancel} />;
  if (known.length === 1) return <ScannedCode text={first} onCancel={onCancel} />;
  if (chosen) return <ScannedCode text={chosen} onCancel={() => setChosen(undefined)} />;

  return (
    <Screen title={t.several} lead={t.which}>
      <div className="stack">
        {known.map((text) => (
          <Button key={text} look="outlined" onClick={() => setChosen(text)}>
            {[t.kinds[kindOf(text)], nameIn(text)].filter(Boolean).join(': ')}
          </Button>
        ))}
        <Button look="quiet" onClick={onCancel}>
          {t.back}
        </Button>
      </div>
    </Screen>
  );
}

function nameIn(text: string): string {
  const link = tryReadingLink(text);

  return link instanceof LinkError ? '' : nameOn(factsOf(link));
}
