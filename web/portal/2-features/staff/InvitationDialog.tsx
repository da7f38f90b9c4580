import { type ReactElement, useState } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Checkbox } from '#ui/Choices.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { TextField } from '#ui/Field.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import type { Member } from './MemberDialog.tsx';

export interface Handed {
  link: string;
  byMail: boolean;
}

export function InvitationDialog(props: Handed & { onClose(): void }): ReactElement {
  const t = useTexts('portal.staff');

  return (
    <Dialog title={t('invitation')} onClose={props.onClose}>
      {props.byMail && <Message tone="good">{t('mailed')}</Message>}
      <TextField
        label={t('link')}
        hint={t('linkHint')}
        value={props.link}
        readOnly
        onChange={() => undefined}
        onFocus={(event) => event.target.select()}
      />
    </Dialog>
  );
}

export function ByMailChoice({
  sendsMail,
  ...choice
}: {
  sendsMail: boolean;
  value: boolean;
  onChange(value: boolean): void;
}): ReactElement {
  const t = useTexts('portal.staff');

  return (
    <Checkbox label={t('byMail')} hint={sendsMail ? undefined : t('noMailServer')} {...choice} />
  );
}

export function ResetDialog(props: {
  member: Member;
  sendsMail: boolean;
  onLink(handed: Handed): void;
  onClose(): void;
}): ReactElement {
  const t = useTexts('portal.staff');
  const { member, sendsMail } = props;
  const [byMail, setByMail] = useState(sendsMail);
  const reset = useChange('POST /api/staff/:id/reset');
  const isActive = member.status === 'active';

  const run = (): void =>
    reset.mutate(
      { params: { id: member.id }, body: { byMail } },
      { onSuccess: ({ link }) => props.onLink({ link, byMail }) },
    );

  return (
    <Dialog
      title={isActive ? t('reset') : t('inviteAgain')}
      onClose={props.onClose}
      confirm={{
        label: t('makeLink'),
        tone: isActive ? 'bad' : 'brand',
        busy: reset.isPending,
        run,
      }}
    >
      <p>{isActive ? t('resetMeans', { name: member.name }) : member.email}</p>
      <ByMailChoice sendsMail={sendsMail} value={byMail} onChange={setByMail} />
      <Fault error={reset.error} wordings="portal.staff.faults" />
    </Dialog>
  );
}
