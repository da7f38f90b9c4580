import { useMutation } from '@tanstack/react-query';
import { FileUp } from 'lucide-react';
import { type ChangeEvent, type ReactElement, useRef } from 'react';
import { Button } from '../Button.tsx';
import { Message } from '../Message.tsx';
import { useTexts } from '../texts.ts';
import { FileError, MAX_FILE_MEGABYTES, MAX_PDF_PAGES } from './file-faults.ts';

const LIMITS = { megabytes: MAX_FILE_MEGABYTES, count: MAX_PDF_PAGES };

/** Reports the codes in a picture or PDF that the person chooses. The file stays on the device. */
export function FileScanner({ onCodes }: { onCodes(texts: string[]): void }): ReactElement {
  const t = useTexts('ui.file');
  const ui = useTexts('ui');
  const input = useRef<HTMLInputElement>(null);

  const { mutate, isPending, error } = useMutation({
    mutationFn: async (file: File) => (await import('./read-file.ts')).readCodesInFile(file),
  });

  function read({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0];
    if (file) mutate(file, { onSuccess: (texts) => onCodes(texts) });

    // So that the same file can be chosen again.
    target.value = '';
  }

  return (
    <div className="stack">
      <Button look="outlined" icon={FileUp} busy={isPending} onClick={() => input.current?.click()}>
        {isPending ? t('reading') : t('choose')}
      </Button>
      <input ref={input} type="file" accept="image/*,application/pdf" hidden onChange={read} />

      {error && (
        <Message tone="bad">
          {error instanceof FileError
            ? t(`faults.${error.code}`, LIMITS)
            : ui('cameraFaults.reader')}
        </Message>
      )}
    </div>
  );
}
