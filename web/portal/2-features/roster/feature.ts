import type { Feature } from '../../1-parts/feature.ts';
import { RosterScreen } from './RosterScreen.tsx';

export const roster: Feature = {
  routes: [{ path: '/lists', screen: RosterScreen, area: 'office', under: '/expected' }],
};
