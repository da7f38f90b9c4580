import {
  BellRing,
  CalendarClock,
  ChartColumn,
  ListChecks,
  type LucideIcon,
  Receipt,
  Send,
  Settings,
  UserPlus,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { useTexts } from '#ui/language.tsx';
import { MANAGED_PATHS } from '../manage/ManageScreen.tsx';
import { ReportCount } from '../reporting/ReportCount.tsx';
import { type Role, useWorkplace } from '../session/workplace.tsx';
import { TaskCount } from '../tasks/TaskCount.tsx';
import { frameTexts } from './texts.ts';

interface Tab {
  to: string;

  /** Other screens that belong to it. */
  also?: string[];
  name: keyof (typeof frameTexts)['en']['tabs'];
  icon: LucideIcon;
  roles: Role[];
  count?: ReactElement;
}

const TABS: Tab[] = [
  { to: '/', also: ['/tests'], name: 'board', icon: ListChecks, roles: ['desk', 'lab'] },
  { to: '/register', name: 'register', icon: UserPlus, roles: ['desk'] },
  {
    to: '/expected',
    also: ['/check-in', '/lists'],
    name: 'expected',
    icon: CalendarClock,
    roles: ['desk'],
  },
  { to: '/tasks', name: 'tasks', icon: BellRing, roles: ['desk', 'lab'], count: <TaskCount /> },
  { to: '/reports', name: 'reports', icon: Send, roles: ['reporting'], count: <ReportCount /> },
  {
    to: '/dashboard',
    name: 'dashboard',
    icon: ChartColumn,
    roles: ['reporting', 'billing', 'admin'],
  },
  { to: '/billing', name: 'billing', icon: Receipt, roles: ['billing'] },
  { to: '/manage', also: MANAGED_PATHS, name: 'manage', icon: Settings, roles: ['admin'] },
];

/** The tabs that the signed-in person's roles open. */
export function useTabs(): Tab[] {
  const { may } = useWorkplace();

  return TABS.filter(({ roles }) => roles.some(may));
}

export function Navigation(): ReactElement {
  const t = useTexts(frameTexts);
  const here = `/${useLocation().pathname.split('/')[1]}`;

  return (
    <nav className="tabs" aria-label={t.navigation}>
      {useTabs().map(({ to, also = [], name, icon: Icon, count }) => (
        <Link key={to} to={to} aria-current={[to, ...also].includes(here) ? 'page' : undefined}>
          <Icon size={20} aria-hidden />
          {t.tabs[name]} {count}
        </Link>
      ))}
    </nav>
  );
}
