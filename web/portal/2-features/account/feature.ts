import type { Feature } from '../../1-parts/feature.ts';
import { AccountScreen } from './AccountScreen.tsx';
import { JoinScreen } from './JoinScreen.tsx';
import { PasswordResetScreen } from './PasswordResetScreen.tsx';

export const account: Feature = {
  routes: [
    { path: '/join', screen: JoinScreen, area: 'open' },
    { path: '/reset', screen: PasswordResetScreen, area: 'open' },
    { path: '/account', screen: AccountScreen, area: 'office' },
  ],
};
