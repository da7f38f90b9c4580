import { MapPin } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { SiteScreen } from './SiteScreen.tsx';
import { SitesScreen } from './SitesScreen.tsx';

export const sites: Feature = {
  routes: [
    { path: '/sites', screen: SitesScreen, area: 'office' },
    { path: '/sites/:id', screen: SiteScreen, area: 'office' },
  ],
  tile: {
    to: '/sites',
    title: 'manage.places.sites.title',
    hint: 'manage.places.sites.hint',
    icon: MapPin,
  },
};
