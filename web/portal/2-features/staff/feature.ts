import { Users } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { StaffScreen } from './StaffScreen.tsx';

export const staff: Feature = {
  routes: [{ path: '/staff', screen: StaffScreen, area: 'office' }],
  tile: {
    to: '/staff',
    title: 'manage.places.staff.title',
    hint: 'manage.places.staff.hint',
    icon: Users,
  },
};
