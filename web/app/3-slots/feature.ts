import type { ComponentType, ReactElement } from 'react';
import type { Texts } from '#ui/texts.ts';
import type { Binned } from '../2-records/holdings/bin.ts';
import type { StoredTest } from '../2-records/holdings/stored-test.ts';

/** All that a feature adds to the app. It is part of the first script, so screens in it are lazy. */
export interface Feature {
  routes?: FeatureRoute[];
  codeKind?: CodeKind;

  /** Stands above whichever screen is open, if there is something to say. */
  Notice?: ComponentType;

  HomeCard?: ComponentType;
  MoreTile?: ComponentType;

  /** Stands on a test's screen, below the result. */
  TestCard?: ComponentType<{ test: StoredTest }>;

  /** Says nothing of what another feature has put in the recycle bin. */
  binEntryOf?(binned: Binned): BinEntry | undefined;

  /** Shows nothing, and is mounted whichever screen is open. */
  Background?: ComponentType;
}

export type Tab = 'home' | 'wallet' | 'scan' | 'checkIns' | 'more';

export interface FeatureRoute {
  /** The server answers only for the first segments that `public/screens.json` lists. */
  path: string;
  Screen: ComponentType;

  /** The tab of the dock that is marked meanwhile. */
  tab: Tab;
}

export interface CodeKind {
  /** Whether a code is meant as one of this kind, be it sound or not. */
  recognises(text: string): boolean;

  /** Where links that are such codes land. */
  linkPaths?: string[];

  /** Whether all such codes of a file are opened at once. */
  opensTogether?: boolean;

  /** What the choice among a file's codes calls it. */
  label(t: Texts<'app.scan'>, code: Scanned): string;
  Screen: ComponentType<Scanned & { onCancel(): void }>;
}

export interface Scanned {
  text: string;

  /** With those that are opened together with it. */
  texts: string[];
}

export interface BinEntry {
  lines: ReactElement;

  /** The screen that shows it once it is restored. */
  path: string;
}
