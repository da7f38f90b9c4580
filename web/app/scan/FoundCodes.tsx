import { type ReactElement, useState } from 'react';
import { LinkError } from '#protocol/index.ts';
import { Button } from '#ui/Button.tsx';
import { useTexts } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { nameOn } from '../tests/stored-test.ts';
import { factsOf } from '../tests/useRegistering.ts';
import { kindOf, looksLikeCertificate, tryReadingLink } from './kinds.ts';
import { ScannedCertificates, ScannedCode } from './ScannedCode.tsx';
import { scanTexts } from './texts.ts';
import { Unusable } from './Unusable.tsx';

/** Goes on with the one code that the app knows, or asks which. A letter often holds others too. */
export function FoundCodes(props: { texts: string[]; onCancel(): void }): ReactElement {
  const { texts, onCancel } = props;
  const t = useTexts(scanTexts);
  const [chosen, setChosen] = useState<string>();

  // All certificates are added together, so the first stands for them.
  const certificates = texts.filter(looksLikeCertificate);
  const choices = texts.filter(
    (text) => kindOf(text) !== 'foreign' && certificates.indexOf(text) < 1,
  );
  const opened = choices.length === 1 ? choices[0] : chosen;
  const onBack = choices.length === 1 ? onCancel : () => setChosen(undefined);

  if (choices.length === 0) return <Unusable fault="foreign" onBack={onCancel} />;
  if (opened && certificates.includes(opened))
    return <ScannedCertificates texts={certificates} onCancel={onBack} />;
  if (opened) return <ScannedCode text={opened} onCancel={onBack} />;

  function labelOf(text: string): string {
    const kind = kindOf(text);
    if (kind === 'certificate') return t.allCertificates(certificates.length);

    return [t.kinds[kind], nameIn(text)].filter(Boolean).join(': ');
  }

  return (
    <Screen title={t.several} lead={t.which}>
      <div className="stack">
        {choices.map((text) => (
          <Button key={text} look="outlined" onClick={() => setChosen(text)}>
            {labelOf(text)}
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
