import { ListChecks } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { FirstHourScreen } from './FirstHourScreen.tsx';
import { Reminder } from './Reminder.tsx';

export const firstHour: Feature = {
  routes: [{ path: '/first-hour', screen: FirstHourScreen, area: 'office' }],
  tile: {
    to: '/first-hour',
    title: 'manage.places.firstHour.title',
    hint: 'manage.places.firstHour.hint',
    icon: ListChecks,
  },
  reminder: Reminder,
};
