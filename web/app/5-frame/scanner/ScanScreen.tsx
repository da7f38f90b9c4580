import { type ReactElement, useState } from 'react';
import { useLocation } from 'react-router';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { CodeSources } from '../../1-basics/scanning/CodeSources.tsx';
import { FoundCodes } from './FoundCodes.tsx';

/** A tap on the scanner's tab starts it afresh, also from a code that it has just read. */
export default function ScanScreen(): ReactElement {
  return <Scanner key={useLocation().key} />;
}

function Scanner(): ReactElement {
  const t = useTexts('app.scan');
  const [found, setFound] = useState<string[]>();

  if (found) return <FoundCodes texts={found} onCancel={() => setFound(undefined)} />;

  return (
    <Screen title={t('title')} lead={t('lead')}>
      <CodeSources
        onCodes={setFound}
        pasting={{ pasteInstead: t('pasteInstead'), pasted: t('pasted') }}
      />
    </Screen>
  );
}
