import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { MANY_PEOPLE } from '#app/2-records/certificates/limits.ts';
import { Loading, Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { PersonTiles } from './PersonTiles.tsx';
import { PolicyFault } from './PolicyFault.tsx';
import { usePeople } from './usePeople.ts';

export function People(): ReactElement {
  const t = useTexts('app.people');
  const people = usePeople();

  if (!people) return <Loading />;

  return (
    <div className="stack">
      <PersonTiles people={people} />
      <PolicyFault />

      {people.length >= MANY_PEOPLE && (
        <Message tone="neutral">
          {t('many')} <Link to="/door">{t('door')}</Link>
        </Message>
      )}
    </div>
  );
}
