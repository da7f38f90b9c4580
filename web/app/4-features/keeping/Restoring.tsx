import { useMutation } from '@tanstack/react-query';
import { FileUp } from 'lucide-react';
import { type ChangeEvent, type ReactElement, useRef, useState } from 'react';
import { Link } from 'react-router';
import { Button } from '#ui/Button.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { TextField } from '#ui/Field.tsx';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { readContents } from './backup/contents.ts';
import { openBackup, PASSPHRASE, readBackup, type SealedBackup } from './backup/file.ts';
import { restoreContents } from './backup/storage.ts';
import { Fault } from './Fault.tsx';

export function Restoring(): ReactElement {
  const t = useTexts('app.keeping');
  const input = useRef<HTMLInputElement>(null);
  const reading = useMutation({ mutationFn: readBackup });
  const [hasAdded, setAdded] = useState<boolean>();

  function read({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0];
    if (file) reading.mutate(file);

    setAdded(undefined);

    // So that the same file can be chosen again.
    target.value = '';
  }

  return (
    <div className="stack">
      <Button look="outlined" icon={FileUp} onClick={() => input.current?.click()}>
        {t('restore')}
      </Button>
      <input ref={input} type="file" hidden onChange={read} />

      {reading.error && <Fault error={reading.error} />}
      {reading.data && <Opening sealed={reading.data} onDone={setAdded} onClose={reading.reset} />}

      {hasAdded !== undefined && (
        <Message tone="good">
          {hasAdded ? t('restored') : t('nothingNew')} <Link to="/">{t('toStart')}</Link>
        </Message>
      )}
    </div>
  );
}

interface OpeningProps {
  sealed: SealedBackup;
  onDone(hasAdded: boolean): void;
  onClose(): void;
}

/** Asks for the passphrase, and then shows what it would restore. */
function Opening({ sealed, onDone, onClose }: OpeningProps): ReactElement {
  const t = useTexts('app.keeping');
  const formats = useFormats();
  const [passphrase, setPassphrase] = useState('');

  const opening = useMutation({
    mutationFn: async () => readContents(await openBackup(sealed, passphrase)),
  });
  const restoring = useMutation({
    mutationFn: restoreContents,
    onSuccess(hasAdded) {
      onDone(hasAdded);
      onClose();
    },
  });

  const contents = opening.data;
  const error = opening.error ?? restoring.error;
  const confirm = contents
    ? { label: t('add'), busy: restoring.isPending, run: () => restoring.mutate(contents) }
    : { label: t('open'), busy: opening.isPending, run: () => opening.mutate() };

  return (
    <Dialog title={t('restore')} onClose={onClose} confirm={confirm}>
      {contents ? (
        <p role="status">{t('madeOn', { time: formats.dateTime(contents.createdAt) })}</p>
      ) : (
        <TextField
          label={t('passphrase')}
          type="password"
          autoComplete="current-password"
          maxLength={PASSPHRASE.longest}
          value={passphrase}
          onChange={setPassphrase}
        />
      )}
      {contents && contents.host !== location.host && (
        <Message tone="warn">{t('otherHost', { host: contents.host })}</Message>
      )}
      {error && <Fault error={error} />}
    </Dialog>
  );
}
