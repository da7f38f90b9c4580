import { Building2 } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { OrganisationScreen } from './OrganisationScreen.tsx';

export const organisation: Feature = {
  routes: [{ path: '/organisation', screen: OrganisationScreen, area: 'office' }],
  tile: {
    to: '/organisation',
    title: 'manage.places.organisation.title',
    hint: 'manage.places.organisation.hint',
    icon: Building2,
  },
};
