import { sealedIn } from '#platform/encryption/sealed-columns.ts';
import { signInColumns } from '#platform/sign-in/sealed-columns.ts';
import type { Layout } from '#platform/store.ts';
import { createStaff } from './migrations/001-staff.ts';
import { createTests } from './migrations/002-tests.ts';
import { createRateLimits } from './migrations/003-rate-limits.ts';
import { createMails } from './migrations/004-mail.ts';
import { createVisits } from './migrations/005-visits.ts';
import { createReporting } from './migrations/006-reporting.ts';
import { createEuCertificates } from './migrations/007-eu-certificates.ts';
import { createReach } from './migrations/008-reach.ts';

export const centreLayout: Layout = {
  migrations: {
    centre: [
      createStaff,
      createTests,
      createRateLimits,
      createMails,
      createVisits,
      createReporting,
      createEuCertificates,
      createReach,
    ],
  },
  sealed: [
    ...signInColumns,
    sealedIn('amendments', 'amendments/{id}/sealed'),
    sealedIn('codes', 'codes/{test_id}/sealed'),
    sealedIn('endings', 'endings/{id}/sealed'),
    sealedIn('follow_ups', 'follow_ups/{id}/sealed'),
    sealedIn('bookings', 'bookings/{id}/sealed'),
    sealedIn('consents', 'consents/{test_id}/sealed'),
    sealedIn('eu_certificates', 'eu_certificates/{test_id}/sealed'),
    sealedIn('log_heads', 'log_heads/{organisation_id}/sealed'),
    sealedIn('mails', 'mails/{id}/sealed'),
    sealedIn('reports', 'reports/{id}/sealed'),
    sealedIn('results', 'results/{id}/sealed'),
    sealedIn('tasks', 'tasks/{id}/sealed'),
    sealedIn('log_entries', 'log_entries/{organisation_id}/{number}/sealed'),
    sealedIn('staff', 'staff/{organisation_id}/{id}/sealed'),
    sealedIn('tallies', 'tallies/{site_id}/{day}/sealed'),
    sealedIn('tests', 'tests/{id}/link', 'link'),
    sealedIn('tests', 'tests/{id}/person', 'person'),
  ],
};
