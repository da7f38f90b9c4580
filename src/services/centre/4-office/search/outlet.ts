import { personOf } from '../../2-record/test-record/access.ts';
import type { Outlet } from '../../2-record/test-record/events.ts';
import { indexTest } from './terms.ts';

export const searchOutlet: Outlet = {
  registered: ({ centre, tx, test, person }) => indexTest(centre, tx, test, person),
  testCorrected: ({ centre, tx, test }) => indexTest(centre, tx, test, personOf(centre, test)),
  personCorrected: ({ centre, tx, test, person }) => indexTest(centre, tx, test, person),
};
