import { type ReactElement, type ToggleEvent, useState } from 'react';
import { useWording } from '#app/2-records/trust/useWording.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { CertificateTile } from '../pass/CertificateTile.tsx';
import { markNoticeRead } from './marks.ts';
import { NoticeBadge } from './PersonTiles.tsx';
import type { Person } from './person.ts';

/** All that tells a vaccination from a recovery. It starts closed, as the screen is shown to others (A9). */
export function PersonDetails({ person }: { person: Person }): ReactElement {
  const t = useTexts('app.wallet');
  const [isOpen, setOpen] = useState(false);

  function follow({ currentTarget }: ToggleEvent<HTMLDetailsElement>): void {
    setOpen(currentTarget.open);
    if (person.hasUnreadNotice) void markNoticeRead(person);
  }

  return (
    <details className="card person-details" onToggle={follow}>
      <summary>
        {t('details')} {person.hasUnreadNotice && <NoticeBadge />}
      </summary>
      {isOpen && <Contents person={person} />}
    </details>
  );
}

function Contents({ person }: { person: Person }): ReactElement {
  const t = useTexts('app.people');
  const worded = useWording();
  const { notice, vaccination, certificates } = person;
  const isVaccinated = certificates.some(({ certificate }) => certificate.type === 'vaccination');

  return (
    <div className="stack">
      {notice && (
        <Message tone="warn">
          <strong>{notice.title ? worded(notice.title) : t('boosterNotice')}</strong>
          <p>{worded(notice.text)}</p>
        </Message>
      )}

      {vaccination && isVaccinated && (
        <div className="stack tight">
          <h2>{worded(vaccination.title)}</h2>
          <p className="muted">{worded(vaccination.text)}</p>
        </div>
      )}

      <h2>{t('count', { count: certificates.length })}</h2>
      <ul className="plain-list">
        {certificates.map((held) => (
          <li key={held.id}>
            <CertificateTile held={held} />
          </li>
        ))}
      </ul>
    </div>
  );
}
