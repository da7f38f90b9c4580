import { BellRing } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { TaskCount } from './TaskCount.tsx';
import { TasksScreen } from './TasksScreen.tsx';

export const tasks: Feature = {
  routes: [{ path: '/tasks', screen: TasksScreen, area: 'desk' }],
  tabs: [
    {
      to: '/tasks',
      label: 'frame.tabs.tasks',
      icon: BellRing,
      roles: ['desk', 'lab'],
      counter: TaskCount,
    },
  ],
};
