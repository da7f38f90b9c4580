import { lazy } from 'react';
import type { StoredTest } from '#app/2-records/holdings/stored-test.ts';
import type { Feature } from '#app/3-slots/feature.ts';
import { from } from '#app/3-slots/lazy-part.tsx';

const parts = () => import('./parts.ts');

/** Fetches results whichever screen is open, and tells of them and of a wrong clock. */
export const telling: Feature = {
  routes: [
    { path: 'notifications', tab: 'more', Screen: lazy(() => import('./NotificationsScreen.tsx')) },
  ],
  Notice: from(parts, 'Notices'),
  MoreTile: from(parts, 'NotificationsTile'),
  TestCard: from<'NotificationOffer', { test: StoredTest }>(parts, 'NotificationOffer'),
  Background: from(parts, 'Watch'),
};
