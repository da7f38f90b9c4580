import type { Outlet } from '../../2-record/test-record/events.ts';
import { identityOf } from '../../2-record/test-record/names.ts';
import { followNewName, followResult, promiseCertificate } from './records.ts';

export const certificateOutlet: Outlet = {
  async registered({ centre, tx, test, consent, ...entered }) {
    if (consent.certificate) await promiseCertificate(centre, tx, test.id, entered);
  },

  resultSaved: ({ centre, tx, test }) => followResult(centre, tx, test),

  async personCorrected({ centre, tx, test, earlier, person }) {
    if (identityOf(earlier) !== identityOf(person))
      await followNewName(centre, tx, test.id, person);
  },
};
