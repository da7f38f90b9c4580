import type { ReactElement } from 'react';
import { Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { AnyOf, Checkbox } from '#ui/Choices.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { type Role, useWorkplace } from '../../0-ground/session/workplace.tsx';
import { ByMailChoice, type Handed } from './InvitationDialog.tsx';

export type Member = AnswerOf<'GET /api/staff'>[number];

const ROLES: Role[] = ['desk', 'lab', 'reporting', 'billing', 'admin'];

interface MemberDialogProps {
  /** Null for inviting someone new. */
  member: Member | null;
  sendsMail: boolean;
  onLink(handed: Handed): void;
  onClose(): void;
}

export function MemberDialog({
  member,
  sendsMail,
  onLink,
  onClose,
}: MemberDialogProps): ReactElement {
  const t = useTexts('portal.staff');
  const { session, site } = useWorkplace();
  const invite = useChange('POST /api/staff');
  const save = useChange('PUT /api/staff/:id');
  const { error, isPending } = member ? save : invite;
  const faultOf = useFieldFaults(error);

  const { values, bind } = useFields({
    name: member?.name ?? '',
    email: member?.email ?? '',
    roles: member?.roles ?? [],
    siteIds: member?.siteIds ?? [site.id],
    active: member?.status !== 'deactivated',
    byMail: sendsMail,
  });

  const run = (): void => {
    if (member) save.mutate({ params: { id: member.id }, body: values }, { onSuccess: onClose });
    else
      invite.mutate(
        { body: values },
        { onSuccess: ({ link }) => onLink({ link, byMail: values.byMail }) },
      );
  };

  const roles = ROLES.map((value) => ({
    value,
    label: t(`roles.${value}`),
    hint: t(`duties.${value}`),
  }));
  const sites = session.sites.map(({ id, name }) => ({ value: id, label: name }));

  return (
    <Dialog
      title={member?.email ?? t('invite')}
      onClose={onClose}
      confirm={{ label: member ? t('save') : t('makeLink'), busy: isPending, run }}
    >
      <TextField label={t('name')} maxLength={80} error={faultOf('name')} {...bind('name')} />
      {!member && (
        <TextField
          label={t('email')}
          inputMode="email"
          maxLength={254}
          error={faultOf('email')}
          {...bind('email')}
        />
      )}
      <AnyOf
        label={t('rolesLabel')}
        options={roles}
        error={faultOf('roles') && t('chooseOne')}
        {...bind('roles')}
      />
      <AnyOf
        label={t('sites')}
        options={sites}
        error={faultOf('siteIds') && t('chooseOne')}
        {...bind('siteIds')}
      />
      {member ? (
        <Checkbox label={t('maySignIn')} hint={t('deactivating')} {...bind('active')} />
      ) : (
        <ByMailChoice sendsMail={sendsMail} {...bind('byMail')} />
      )}
      <Fault error={error} wordings="portal.staff.faults" />
    </Dialog>
  );
}
