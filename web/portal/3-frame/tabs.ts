import { Settings } from 'lucide-react';
import { useWorkplace } from '../0-ground/session/workplace.tsx';
import type { Feature, Tab } from '../1-parts/feature.ts';

export const MANAGE: Tab = {
  to: '/manage',
  label: 'frame.tabs.manage',
  icon: Settings,
  roles: ['admin'],
};

/** The tabs that the signed-in person's roles open. */
export function useTabs(features: Feature[]): Tab[] {
  const { may } = useWorkplace();
  const all = [...features.flatMap(({ tabs }) => tabs ?? []), MANAGE];

  return all.filter(({ roles }) => roles.some(may));
}

/** Where the tab leads that a path belongs to. */
export function tabOf(pathname: string, features: Feature[]): string {
  const here = firstSegment(pathname);
  if (features.some(({ tile }) => tile?.to === here)) return MANAGE.to;

  const routes = features.flatMap((feature) => feature.routes);

  return routes.find(({ path }) => firstSegment(path) === here)?.under ?? here;
}

function firstSegment(path: string): string {
  return `/${path.split('/')[1]}`;
}
