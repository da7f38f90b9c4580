import { Package } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { KitsScreen } from './KitsScreen.tsx';

export const kits: Feature = {
  routes: [{ path: '/kits', screen: KitsScreen, area: 'office' }],
  tile: {
    to: '/kits',
    title: 'manage.places.kits.title',
    hint: 'manage.places.kits.hint',
    icon: Package,
  },
};
