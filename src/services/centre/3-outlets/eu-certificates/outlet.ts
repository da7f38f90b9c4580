import { kitOf } from '../../1-setup/kits/use.ts';
import { personOf } from '../../2-record/test-record/access.ts';
import type { Outlet } from '../../2-record/test-record/events.ts';
import {
  followCode,
  followPerson,
  followResult,
  promiseCertificate,
  recordOf,
  voidCertificate,
} from './records.ts';

export const certificateOutlet: Outlet = {
  async registered({ centre, tx, test, consent, ...entered }) {
    if (consent.certificate) await promiseCertificate(centre, tx, test.id, entered);
  },

  resultSaved: ({ centre, tx, test }) => followResult(centre, tx, test),

  codeReplaced: ({ centre, tx, test }) => followCode(centre, tx, test),

  async consentChanged({ centre, tx, test, consent, standardName }) {
    // The old code's ending revokes what was issued.
    if (!consent.certificate) {
      await tx.deleteFrom('eu_certificates').where('test_id', '=', test.id).execute();
    } else if (!(await recordOf(centre, tx, test.id))) {
      await promiseCertificate(centre, tx, test.id, {
        person: personOf(centre, test),
        standardName,
      });
      await followCode(centre, tx, test);
    }
  },

  // A certificate names its kit.
  async testCorrected({ centre, tx, test, earlier }) {
    const record = await recordOf(centre, tx, test.id);

    if (record && kitOf(test)?.code !== kitOf(earlier)?.code)
      await voidCertificate(centre, tx, test.id, record);
  },

  personCorrected: followPerson,
};
