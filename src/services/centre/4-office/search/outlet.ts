import type { Outlet } from '../../2-record/test-record/events.ts';
import { indexTest } from './terms.ts';

export const searchOutlet: Outlet = {
  registered: ({ centre, tx, test, person }) => indexTest(centre, tx, test, person),
  personCorrected: ({ centre, tx, test, person }) => indexTest(centre, tx, test, person),
};
