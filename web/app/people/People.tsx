import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useTexts } from '#ui/language.tsx';
import { Loading, Message } from '#ui/Message.tsx';
import { MANY_PEOPLE } from './limits.ts';
import { PersonTiles } from './PersonTiles.tsx';
import { PolicyFault } from './PolicyFault.tsx';
import { peopleTexts } from './texts.ts';
import { usePeople } from './usePeople.ts';

export function People(): ReactElement {
  const t = useTexts(peopleTexts);
  const people = usePeople();

  if (!people) return <Loading />;

  return (
    <div className="stack">
      <PersonTiles people={people} />
      <PolicyFault />

      {people.length >= MANY_PEOPLE && (
        <Message tone="neutral">
          {t.many} <Link to="/door">{t.door}</Link>
        </Message>
      )}
    </div>
  );
}
