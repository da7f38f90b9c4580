import { ChartColumn, Receipt, Send } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { BillingScreen } from './BillingScreen.tsx';
import { DashboardScreen } from './DashboardScreen.tsx';
import { ReportCount } from './ReportCount.tsx';
import { ReportsScreen } from './ReportsScreen.tsx';

export const reporting: Feature = {
  routes: [
    { path: '/reports', screen: ReportsScreen, area: 'office' },
    { path: '/dashboard', screen: DashboardScreen, area: 'office' },
    { path: '/billing', screen: BillingScreen, area: 'office' },
  ],
  tabs: [
    {
      to: '/reports',
      label: 'frame.tabs.reports',
      icon: Send,
      roles: ['reporting'],
      counter: ReportCount,
    },
    {
      to: '/dashboard',
      label: 'frame.tabs.dashboard',
      icon: ChartColumn,
      roles: ['reporting', 'billing', 'admin'],
    },
    { to: '/billing', label: 'frame.tabs.billing', icon: Receipt, roles: ['billing'] },
  ],
};
