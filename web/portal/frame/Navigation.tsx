import { BellRing, ListChecks, type LucideIcon, ScrollText, UserPlus, Users } from 'lucide-react';
import type { ReactElement } from 'react';
import { NavLink } from 'react-router';
import { useTexts } from '../../ui/language.tsx';
import { type Role, useWorkplace } from '../session/workplace.tsx';
import { TaskCount } from '../tasks/TaskCount.tsx';
import { frameTexts } from './texts.ts';

interface Tab {
  to: string;
  name: keyof (typeof frameTexts)['en']['tabs'];
  icon: LucideIcon;
  roles: Role[];
  count?: ReactElement;
}

const TABS: Tab[] = [
  { to: '/', name: 'board', icon: ListChecks, roles: ['desk', 'lab'] },
  { to: '/register', name: 'register', icon: UserPlus, roles: ['desk'] },
  { to: '/tasks', name: 'tasks', icon: BellRing, roles: ['desk', 'lab'], count: <TaskCount /> },
  { to: '/staff', name: 'staff', icon: Users, roles: ['admin'] },
  { to: '/log', name: 'log', icon: ScrollText, roles: ['admin'] },
];

/** The tabs that the signed-in person's roles open. */
export function useTabs(): Tab[] {
  const { may } = useWorkplace();

  return TABS.filter(({ roles }) => roles.some(may));
}

export function Navigation(): ReactElement {
  const t = useTexts(frameTexts);

  return (
    <nav className="tabs" aria-label={t.navigation}>
      {useTabs().map(({ to, name, icon: Icon, count }) => (
        <NavLink key={to} to={to} end={to === '/'}>
          <Icon size={20} aria-hidden />
          {t.tabs[name]} {count}
        </NavLink>
      ))}
    </nav>
  );
}
