import type { Feature } from '../../1-parts/feature.ts';
import { TestScreen } from './TestScreen.tsx';

export const record: Feature = {
  routes: [{ path: '/tests/:id', screen: TestScreen, area: 'desk', under: '/' }],

  // The link of a test is for the person's phone, and opens nothing at the desk.
  codes: [{ matches: (code) => code.includes('?v=1#'), open: () => 'scanning.faults.app-link' }],
};
