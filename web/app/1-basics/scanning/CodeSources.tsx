import { type ReactElement, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { FileScanner } from '#ui/scanning/FileScanner.tsx';
import { Viewfinder } from '#ui/scanning/Viewfinder.tsx';
import { useTexts } from '#ui/texts.ts';

interface SourcesProps {
  onCodes(texts: string[]): void;

  /** What the field for pasted text is called. */
  pasting: { pasteInstead: string; pasted: string };
}

/** The camera, a file or pasted text. Only a file can yield several codes. */
export function CodeSources({ onCodes, pasting }: SourcesProps): ReactElement {
  const t = useTexts('app.scan');
  const [pasted, setPasted] = useState('');
  const report = (text: string): void => onCodes([text.trim()]);

  return (
    <div className="stack">
      <Viewfinder onCode={report} />
      <FileScanner onCodes={onCodes} />
      <details>
        <summary>{pasting.pasteInstead}</summary>
        <Form onSubmit={() => report(pasted)}>
          <TextField label={pasting.pasted} inputMode="url" value={pasted} onChange={setPasted} />
          <Button type="submit">{t('open')}</Button>
        </Form>
      </details>
    </div>
  );
}
