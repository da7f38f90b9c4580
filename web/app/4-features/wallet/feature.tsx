import { lazy, type ReactElement, Suspense } from 'react';
import { useCollection } from '#app/0-storage/collection.ts';
import { looksLikeCertificate } from '#app/2-records/certificates/looks-like.ts';
import { certificates } from '#app/2-records/holdings/stored-certificate.ts';
import { usePolicyRefresh } from '#app/2-records/trust/stored-policy.ts';
import { useTrustRefresh } from '#app/2-records/trust/useTrustRefresh.ts';
import type { Feature } from '#app/3-slots/feature.ts';
import { minutes } from '#protocol/lib/time.ts';

const HomePeople = lazy(() => import('./people/HomePeople.tsx'));
const BinnedCertificate = lazy(() => import('./certificates/BinnedCertificate.tsx'));

export const wallet: Feature = {
  routes: [
    {
      path: 'certificates/*',
      tab: 'wallet',
      Screen: lazy(() => import('./certificates/routes.tsx')),
    },
    { path: 'people/:id', tab: 'wallet', Screen: lazy(() => import('./people/PersonScreen.tsx')) },
    {
      path: 'renewal/:id',
      tab: 'wallet',
      Screen: lazy(() => import('./renewal/RenewalScreen.tsx')),
    },
  ],
  codeKind: {
    recognises: looksLikeCertificate,
    opensTogether: true,
    label: (t, { texts }) => t('allCertificates', { count: texts.length }),
    Screen: lazy(() => import('./certificates/ScannedCertificates.tsx')),
  },
  HomeCard: PeopleTiles,
  Background: Refreshing,

  binEntryOf(binned) {
    if (!('certificate' in binned)) return undefined;

    const { id, text } = binned.certificate;
    return { lines: <BinnedCertificate text={text} />, path: `/certificates/${id}` };
  },
};

/** A phone without certificates loads none of the code that judges them. */
function PeopleTiles(): ReactElement {
  const count = useCollection(certificates).data?.length ?? 0;

  return <Suspense>{count > 0 && <HomePeople />}</Suspense>;
}

function Refreshing(): null {
  useTrustRefresh(minutes(15));
  usePolicyRefresh(minutes(15));

  return null;
}
