import './people.css';
import { Bell, ChevronRight, RefreshCw, UserRound } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { nameOf, useBirthDate } from '#app/2-records/certificates/names.ts';
import { StateBadge } from '#app/2-records/certificates/states.tsx';
import { useWording } from '#app/2-records/trust/useWording.ts';
import { Badge } from '#ui/Badge.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Person } from './person.ts';

export function PersonTiles({ people }: { people: Person[] }): ReactElement {
  return (
    <ul className="plain-list stack">
      {people.map((person) => (
        <li key={person.id}>
          <PersonTile person={person} />
        </li>
      ))}
    </ul>
  );
}

/** Others may look on, so it says neither what the certificates are for nor what a notice is about (A9). */
function PersonTile({ person }: { person: Person }): ReactElement {
  const t = useTexts('app.people');
  const worded = useWording();
  const birthDate = useBirthDate();
  const { id, holder, admission, certificates, mostRelevant, renewal } = person;

  return (
    <Link className="card tile" to={`/people/${id}`}>
      <StatusMark badge={admission?.badge} />
      <div>
        <strong>
          <bdi>{nameOf(holder)}</bdi>
        </strong>
        {admission && <div>{worded(admission.title)}</div>}
        <div className="muted small">
          {[birthDate(holder.dob), t('count', { count: certificates.length })]
            .filter(Boolean)
            .join(' · ')}
        </div>

        <div className="person-badges">
          {person.isOwner && <Badge tone="brand">{t('you')}</Badge>}
          {mostRelevant.state !== 'valid' && <StateBadge held={mostRelevant} />}
          {person.hasUnreadNotice && <NoticeBadge />}
          {renewal && (
            <Badge tone="warn" icon={RefreshCw}>
              {t('canRenew')}
            </Badge>
          )}
        </div>
      </div>
      <ChevronRight aria-hidden />
    </Link>
  );
}

export function StatusMark({ badge }: { badge: string | undefined }): ReactElement {
  return (
    <span className="status-mark" dir="ltr" data-admitted={badge !== undefined}>
      {badge ?? <UserRound aria-hidden />}
    </span>
  );
}

export function NoticeBadge(): ReactElement {
  const t = useTexts('app.people');

  return (
    <Badge tone="warn" icon={Bell}>
      {t('newNotice')}
    </Badge>
  );
}
