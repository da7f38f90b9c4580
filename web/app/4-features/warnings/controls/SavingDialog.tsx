import { useMutation } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { Dialog } from '#ui/Dialog.tsx';
import type { Tone } from '#ui/tone.ts';
import { Unloaded } from './Unloaded.tsx';

interface SavingDialogProps {
  title: string;
  confirm: string;
  tone?: Tone;

  /** Says whether the fields can be saved, and shows why if not. */
  check?(): boolean;
  save(): Promise<unknown>;
  onClose(): void;
  children: ReactNode;
}

/** A dialog that closes once its change is stored, and stays if that fails. */
export function SavingDialog(props: SavingDialogProps): ReactElement {
  const { title, confirm, tone, check = () => true, save, onClose, children } = props;
  const saving = useMutation({ mutationFn: save, onSuccess: onClose });

  const run = (): void => {
    if (check()) saving.mutate();
  };

  return (
    <Dialog
      title={title}
      onClose={onClose}
      confirm={{ label: confirm, tone, busy: saving.isPending, run }}
    >
      {children}
      {saving.isError && <Unloaded isError />}
    </Dialog>
  );
}
