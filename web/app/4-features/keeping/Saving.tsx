import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { saveFile } from '#app/1-basics/controls/save-file.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { localDayOf } from '#app/1-basics/time/local-time.ts';
import { Button } from '#ui/Button.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { TextField } from '#ui/Field.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { PASSPHRASE, sealBackup } from './backup/file.ts';
import { gatherContents } from './backup/storage.ts';
import { Fault } from './Fault.tsx';

export function Saving(): ReactElement {
  const t = useTexts('app.keeping');
  const [isAsking, setAsking] = useState(false);
  const [savedAs, setSavedAs] = useState<string>();

  return (
    <div className="stack">
      <Button icon={Download} onClick={() => setAsking(true)}>
        {t('save')}
      </Button>
      {savedAs && <Message tone="good">{t('saved', { name: savedAs })}</Message>}
      {isAsking && <PassphraseDialog onSaved={setSavedAs} onClose={() => setAsking(false)} />}
    </div>
  );
}

function PassphraseDialog(props: { onSaved(name: string): void; onClose(): void }): ReactElement {
  const t = useTexts('app.keeping');
  const [passphrase, setPassphrase] = useState('');
  const [repeated, setRepeated] = useState('');
  const [fault, setFault] = useState<'short' | 'differs'>();

  const saving = useMutation({
    mutationFn: () => save(passphrase),
    onSuccess(name) {
      props.onSaved(name);
      props.onClose();
    },
  });

  function run(): void {
    if (passphrase.trim().length < PASSPHRASE.shortest) setFault('short');
    else if (passphrase.trim() !== repeated.trim()) setFault('differs');
    else {
      setFault(undefined);
      saving.mutate();
    }
  }

  const secret = { type: 'password', autoComplete: 'new-password', maxLength: PASSPHRASE.longest };

  return (
    <Dialog
      title={t('save')}
      onClose={props.onClose}
      confirm={{ label: t('saveFile'), busy: saving.isPending, run }}
    >
      <TextField
        {...secret}
        label={t('passphrase')}
        hint={t('passphraseHint', PASSPHRASE)}
        error={fault === 'short' ? t('passphraseHint', PASSPHRASE) : undefined}
        value={passphrase}
        onChange={setPassphrase}
      />
      <TextField
        {...secret}
        label={t('repeat')}
        error={fault === 'differs' ? t('differs') : undefined}
        value={repeated}
        onChange={setRepeated}
      />
      {saving.error && <Fault error={saving.error} />}
    </Dialog>
  );
}

/** The name shows in lists of downloads, so it says nothing of what is inside (A9). */
async function save(passphrase: string): Promise<string> {
  const file = await sealBackup(await gatherContents(), passphrase);
  const name = `befund-${localDayOf(clock.now())}.backup`;

  saveFile(new Blob([file], { type: 'application/octet-stream' }), name);
  return name;
}
