import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { TextKey } from '#ui/texts.ts';
import type { Role, Workplace } from '../0-ground/session/workplace.tsx';
import type { Scanning } from './scanning/useScanning.ts';

/** All that a feature adds to the portal. */
export interface Feature {
  routes: FeatureRoute[];
  tabs?: Tab[];
  tile?: Tile;
  codes?: CodeKind[];

  /** Stands below the start page and on the manage screen, while it has something to say. */
  reminder?: ComponentType;
}

export type PortalText = TextKey<'portal'>;

export interface FeatureRoute {
  /** The server answers only for the first segments that `public/screens.json` lists. */
  path: `/${string}`;
  screen: ComponentType;

  /** An `open` screen needs no sign-in. At the `desk`, a scan leads straight to the next step. */
  area: 'open' | 'office' | 'desk';

  /** The tab to mark, for a screen that has neither a tab nor a tile. */
  under?: string;
}

/** An entry of the navigation, for those who have one of its roles. */
export interface Tab {
  to: string;
  label: PortalText;
  icon: LucideIcon;
  roles: Role[];
  counter?: ComponentType;
}

/** An entry of the manage screen. */
export interface Tile {
  to: string;
  title: PortalText;
  hint: PortalText;
  icon: LucideIcon;
}

/** A scanned code that is told by its looks. Any other is looked up on the server. */
export interface CodeKind {
  matches(code: string): boolean;

  /** Returns what to tell staff if the code leads nowhere. */
  open(
    code: string,
    desk: Pick<Workplace, 'may'> & Pick<Scanning, 'registerAgain'>,
  ): PortalText | undefined;
}
