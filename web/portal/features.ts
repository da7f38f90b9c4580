import type { Feature } from './1-parts/feature.ts';
import { account } from './2-features/account/feature.ts';
import { board } from './2-features/board/feature.ts';
import { expected } from './2-features/expected/feature.ts';
import { firstHour } from './2-features/first-hour/feature.ts';
import { kits } from './2-features/kits/feature.ts';
import { log } from './2-features/log/feature.ts';
import { organisation } from './2-features/organisation/feature.ts';
import { people } from './2-features/people/feature.ts';
import { privacy } from './2-features/privacy/feature.ts';
import { record } from './2-features/record/feature.ts';
import { registration } from './2-features/registration/feature.ts';
import { reporting } from './2-features/reporting/feature.ts';
import { roster } from './2-features/roster/feature.ts';
import { sites } from './2-features/sites/feature.ts';
import { staff } from './2-features/staff/feature.ts';
import { tasks } from './2-features/tasks/feature.ts';

/** Tabs and tiles stand in this order, and the first kind that matches a scanned code takes it. */
export const FEATURES: Feature[] = [
  board,
  registration,
  record,
  expected,
  roster,
  tasks,
  reporting,
  firstHour,
  staff,
  sites,
  kits,
  organisation,
  people,
  privacy,
  log,
  account,
];
