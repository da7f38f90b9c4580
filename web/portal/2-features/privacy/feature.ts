import { FileSignature } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { PrivacyScreen } from './PrivacyScreen.tsx';
import { WordingScreen } from './WordingScreen.tsx';

export const privacy: Feature = {
  routes: [
    { path: '/privacy', screen: PrivacyScreen, area: 'open' },
    { path: '/wording', screen: WordingScreen, area: 'office' },
  ],
  tile: {
    to: '/wording',
    title: 'manage.places.wording.title',
    hint: 'manage.places.wording.hint',
    icon: FileSignature,
  },
};
