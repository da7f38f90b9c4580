import { type ReactElement, useState } from 'react';
import { useLocation } from 'react-router';
import { useTexts } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { CodeSources } from './CodeSources.tsx';
import { FoundCodes } from './FoundCodes.tsx';
import { scanTexts } from './texts.ts';

/** A tap on the scanner's tab starts it afresh, also from a code that it has just read. */
export function ScanScreen(): ReactElement {
  return <Scanner key={useLocation().key} />;
}

function Scanner(): ReactElement {
  const t = useTexts(scanTexts);
  const [found, setFound] = useState<string[]>();

  if (found) return <FoundCodes texts={found} onCancel={() => setFound(undefined)} />;

  return (
    <Screen title={t.title} lead={t.lead}>
      <CodeSources onCodes={setFound} pasting={t} />
    </Screen>
  );
}
