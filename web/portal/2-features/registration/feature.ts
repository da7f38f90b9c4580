import { UserPlus } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { CheckInScreen } from './CheckInScreen.tsx';
import { profileCode } from './profile-code.ts';
import { RegisterScreen } from './RegisterScreen.tsx';

export const registration: Feature = {
  routes: [
    { path: '/register', screen: RegisterScreen, area: 'desk' },
    { path: '/check-in/:id', screen: CheckInScreen, area: 'desk', under: '/expected' },
  ],
  tabs: [{ to: '/register', label: 'frame.tabs.register', icon: UserPlus, roles: ['desk'] }],
  codes: [profileCode],
};
