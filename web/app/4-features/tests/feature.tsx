import { lazy } from 'react';
import type { Feature } from '#app/3-slots/feature.ts';
import { looksLikeTestLink } from '#protocol/links/prefix.ts';
import { HomeTests } from './HomeTests.tsx';
import { useIssuance } from './issuance/useIssuance.ts';
import { nameIn } from './name-in.ts';
import { useFinishing } from './registering/useFinishing.ts';

const BinnedTest = lazy(() => import('./BinnedTest.tsx'));

export const tests: Feature = {
  routes: [{ path: 'tests/:id', tab: 'home', Screen: lazy(() => import('./TestScreen.tsx')) }],
  codeKind: {
    recognises: looksLikeTestLink,
    linkPaths: ['s', 'p'],
    label(t, { text }) {
      const name = nameIn(text);

      return name ? t('kinds.namedTest', { name }) : t('kinds.test');
    },
    Screen: lazy(() => import('./ScannedTest.tsx')),
  },
  HomeCard: HomeTests,
  Background: Finishing,

  binEntryOf(binned) {
    if (!('test' in binned)) return undefined;

    const { test } = binned;
    return {
      lines: <BinnedTest test={test} />,
      path: `/tests/${test.id}`,
    };
  },
};

function Finishing(): null {
  useFinishing();
  useIssuance();

  return null;
}
