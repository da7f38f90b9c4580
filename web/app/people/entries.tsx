import { lazy, type ReactElement, Suspense } from 'react';
import { Route } from 'react-router';
import { certificates } from '../certificates/stored-certificate.ts';
import { useCollection } from '../storage/collection.ts';

const PersonScreen = lazy(() => import('./PersonScreen.tsx'));
const RenewalScreen = lazy(() => import('../renewal/RenewalScreen.tsx'));
const HomePeople = lazy(() => import('./HomePeople.tsx'));

export const peopleRoutes = (
  <>
    <Route path="people/:id" element={<PersonScreen />} />
    <Route path="renewal/:id" element={<RenewalScreen />} />
  </>
);

/** A phone without certificates loads none of the code that judges them. */
export function PeopleTiles(): ReactElement {
  const count = useCollection(certificates).data?.length ?? 0;

  return <Suspense>{count > 0 && <HomePeople />}</Suspense>;
}
