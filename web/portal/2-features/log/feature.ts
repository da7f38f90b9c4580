import { ScrollText } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { LogScreen } from './LogScreen.tsx';

export const log: Feature = {
  routes: [{ path: '/log', screen: LogScreen, area: 'office' }],
  tile: {
    to: '/log',
    title: 'manage.places.log.title',
    hint: 'manage.places.log.hint',
    icon: ScrollText,
  },
};
