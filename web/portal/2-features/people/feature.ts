import { UserSearch } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { PeopleScreen } from './PeopleScreen.tsx';

export const people: Feature = {
  routes: [{ path: '/people', screen: PeopleScreen, area: 'office' }],
  tile: {
    to: '/people',
    title: 'manage.places.people.title',
    hint: 'manage.places.people.hint',
    icon: UserSearch,
  },
};
