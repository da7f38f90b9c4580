import { UserPlus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { Badge } from '#ui/Badge.tsx';
import { Button } from '#ui/Button.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { type Handed, InvitationDialog, ResetDialog } from './InvitationDialog.tsx';
import { type Member, MemberDialog } from './MemberDialog.tsx';

type Open = { edit: Member | null } | { reset: Member } | Handed;

const STATUS_TONES = { active: 'good', invited: 'brand', deactivated: 'neutral' } as const;

export function StaffScreen(): ReactElement {
  const t = useTexts('portal.staff');
  const { session } = useWorkplace();
  const [open, setOpen] = useState<Open>();
  const sendsMail = useAnswer('GET /api/installation', {}).data?.sendsMail ?? false;
  const steps = { sendsMail, onClose: () => setOpen(undefined), onLink: setOpen };

  const sitesOf = ({ roles, siteIds }: Member): string => {
    const assigned = session.sites.filter(({ id }) => siteIds.includes(id));

    return roles.includes('admin') ? t('allSites') : assigned.map(({ name }) => name).join(', ');
  };

  const invite = (
    <Button icon={UserPlus} onClick={() => setOpen({ edit: null })}>
      {t('invite')}
    </Button>
  );

  return (
    <Screen title={t('title')} lead={session.organisationName} actions={invite}>
      <Answered query={useAnswer('GET /api/staff', {}, { every: 10_000 })}>
        {(members) => (
          <ul className="plain-list entries">
            {members.map((member) => (
              <li key={member.id} className="entry">
                <div>
                  <strong>{member.name}</strong>
                  <div className="muted small">
                    {member.email} · {member.roles.map((role) => t(`roles.${role}`)).join(', ')}
                    {session.sites.length > 1 && ` · ${sitesOf(member)}`}
                  </div>
                </div>
                <div className="row">
                  {member.invitationMail === 'failed' && (
                    <Badge tone="bad">{t('mailFailed')}</Badge>
                  )}
                  <Badge tone={STATUS_TONES[member.status]}>{t(`statuses.${member.status}`)}</Badge>
                  {member.status !== 'deactivated' && member.id !== session.id && (
                    <Button look="quiet" onClick={() => setOpen({ reset: member })}>
                      {member.status === 'invited' ? t('inviteAgain') : t('reset')}
                    </Button>
                  )}
                  <Button look="outlined" onClick={() => setOpen({ edit: member })}>
                    {t('edit')}
                  </Button>
                </div>
              </li>
            ))}
          </ul>
        )}
      </Answered>

      {open && 'edit' in open && <MemberDialog member={open.edit} {...steps} />}
      {open && 'reset' in open && <ResetDialog member={open.reset} {...steps} />}
      {open && 'link' in open && <InvitationDialog {...open} onClose={steps.onClose} />}
    </Screen>
  );
}
