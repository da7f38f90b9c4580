import type { ReactElement } from 'react';
import { PersonTiles } from './PersonTiles.tsx';
import { usePeople } from './usePeople.ts';

/** For the start screen: the owner, and whoever has something to read or to renew. */
export default function HomePeople(): ReactElement | null {
  const people = usePeople()?.filter((one) => one.isOwner || one.hasUnreadNotice || one.renewal);

  return people?.length ? <PersonTiles people={people} /> : null;
}
