import { CalendarClock } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { ExpectedScreen } from './ExpectedScreen.tsx';

export const expected: Feature = {
  routes: [{ path: '/expected', screen: ExpectedScreen, area: 'desk' }],
  tabs: [{ to: '/expected', label: 'frame.tabs.expected', icon: CalendarClock, roles: ['desk'] }],
};
