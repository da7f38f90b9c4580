import type { ReactElement } from 'react';
import { Dialog } from '../../ui/Dialog.tsx';
import { TextField } from '../../ui/Field.tsx';
import { useTexts } from '../../ui/language.tsx';
import { Fault } from '../api/Fault.tsx';
import { useChange } from '../api/queries.ts';
import type { Member } from './MemberDialog.tsx';
import { staffTexts } from './texts.ts';

export function InvitationDialog({
  link,
  onClose,
}: {
  link: string;
  onClose(): void;
}): ReactElement {
  const t = useTexts(staffTexts);

  return (
    <Dialog title={t.invitation} onClose={onClose}>
      <TextField
        label={t.link}
        hint={t.linkHint}
        value={link}
        readOnly
        onChange={() => undefined}
        onFocus={(event) => event.target.select()}
      />
    </Dialog>
  );
}

export function ResetDialog(props: {
  member: Member;
  onLink(link: string): void;
  onClose(): void;
}): ReactElement {
  const t = useTexts(staffTexts);
  const reset = useChange('POST /api/staff/:id/reset');

  const run = (): void =>
    reset.mutate(
      { params: { id: props.member.id }, body: {} },
      { onSuccess: ({ link }) => props.onLink(link) },
    );

  return (
    <Dialog
      title={t.reset}
      onClose={props.onClose}
      confirm={{ label: t.makeLink, tone: 'bad', busy: reset.isPending, run }}
    >
      <p>{t.resetMeans(props.member.name)}</p>
      <Fault error={reset.error} wordings={t.faults} />
    </Dialog>
  );
}
