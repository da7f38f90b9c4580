import type { Outlet } from '../../2-record/test-record/events.ts';
import { askToTell, supersedeTasks } from './tasks.ts';

export const taskOutlet: Outlet = {
  async resultSaved({ centre, tx, test }) {
    const superseded = await supersedeTasks(centre, tx, test.id);

    if (!test.link && superseded.includes('consent-withdrawn'))
      await askToTell(centre, tx, test.id);
  },
};
