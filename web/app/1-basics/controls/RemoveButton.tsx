import { useMutation } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import { Button } from '#ui/Button.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';

interface RemoveProps {
  label: string;

  /** What the person should know before they confirm. */
  means: string;

  /** The screen to go on to, where this one shows what is removed. */
  leadsTo?: string;
  run(): Promise<void>;
}

export function RemoveButton({ label, means, leadsTo, run }: RemoveProps): ReactElement {
  const t = useTexts('app.frame');
  const navigate = useNavigate();
  const [isAsking, setAsking] = useState(false);

  const removing = useMutation({
    mutationFn: run,
    onSuccess: () => (leadsTo ? navigate(leadsTo, { replace: true }) : setAsking(false)),
  });

  return (
    <>
      <Button look="quiet" tone="bad" icon={Trash2} onClick={() => setAsking(true)}>
        {label}
      </Button>
      {isAsking && (
        <Dialog
          title={label}
          onClose={() => setAsking(false)}
          confirm={{
            label: t('remove'),
            tone: 'bad',
            busy: removing.isPending,
            run: removing.mutate,
          }}
        >
          <p>{means}</p>
          {removing.isError && <Message tone="bad">{t('noStorage')}</Message>}
        </Dialog>
      )}
    </>
  );
}
