import { type ReactElement, useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import { TextField } from '../../ui/Field.tsx';
import { Form } from '../../ui/Form.tsx';
import { useTexts } from '../../ui/language.tsx';
import { Screen } from '../../ui/Screen.tsx';
import { Viewfinder } from '../../ui/scanning/Viewfinder.tsx';
import { ScannedCode } from './ScannedCode.tsx';
import { scanTexts } from './texts.ts';

export function ScanScreen(): ReactElement {
  const [scanned, setScanned] = useState<string>();

  if (scanned === undefined) return <Scanner onCode={setScanned} />;

  return <ScannedCode text={scanned} onCancel={() => setScanned(undefined)} />;
}

function Scanner({ onCode }: { onCode(text: string): void }): ReactElement {
  const t = useTexts(scanTexts);
  const [pasted, setPasted] = useState('');

  return (
    <Screen title={t.title} lead={t.lead}>
      <Viewfinder onCode={onCode} />
      <details>
        <summary>{t.pasteInstead}</summary>
        <Form onSubmit={() => onCode(pasted.trim())}>
          <TextField label={t.link} inputMode="url" value={pasted} onChange={setPasted} />
          <Button type="submit">{t.open}</Button>
        </Form>
      </details>
    </Screen>
  );
}
