import type { Feature } from '../3-slots/feature.ts';
import { about } from '../4-features/about/feature.tsx';
import { bin } from '../4-features/bin/feature.tsx';
import { door } from '../4-features/door/feature.tsx';
import { keeping } from '../4-features/keeping/feature.tsx';
import { profiles } from '../4-features/profiles/feature.tsx';
import { telling } from '../4-features/telling/feature.tsx';
import { tests } from '../4-features/tests/feature.tsx';
import { tickets } from '../4-features/tickets/feature.ts';
import { wallet } from '../4-features/wallet/feature.tsx';
import { warnings } from '../4-features/warnings/feature.tsx';

/** Cards and tiles stand in this order. */
export const FEATURES: Record<string, Feature> = {
  tests,
  wallet,
  tickets,
  warnings,
  profiles,
  door,
  keeping,
  telling,
  bin,
  about,
};
