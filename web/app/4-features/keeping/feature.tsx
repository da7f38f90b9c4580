import { lazy } from 'react';
import type { Feature } from '#app/3-slots/feature.ts';
import { from } from '#app/3-slots/lazy-part.tsx';

const entrances = () => import('./entrances.tsx');

/** The backup file, and word of how safe the browser's storage is. */
export const keeping: Feature = {
  routes: [{ path: 'backup', tab: 'more', Screen: lazy(() => import('./BackupScreen.tsx')) }],
  HomeCard: from(entrances, 'Arrival'),
  MoreTile: from(entrances, 'BackupTile'),
  TestCard: from(entrances, 'StorageRisk'),
};
