import { ListChecks } from 'lucide-react';
import type { Feature } from '../../1-parts/feature.ts';
import { BoardScreen } from './BoardScreen.tsx';

export const board: Feature = {
  routes: [{ path: '/', screen: BoardScreen, area: 'desk' }],
  tabs: [{ to: '/', label: 'frame.tabs.board', icon: ListChecks, roles: ['desk', 'lab'] }],
};
