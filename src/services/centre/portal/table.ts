import { bookingRoutes } from '../bookings/routes.ts';
import { inputLogRoutes } from '../input-log/routes.ts';
import { kitRoutes } from '../kits/routes.ts';
import { organisationRoutes } from '../organisations/routes.ts';
import { printingRoutes } from '../printing/routes.ts';
import { privacyRoutes } from '../privacy/routes.ts';
import { reportingRoutes } from '../reporting/routes.ts';
import { resultPageRoutes } from '../result-pages/routes.ts';
import { rosterRoutes } from '../roster/routes.ts';
import { searchRoutes } from '../search/routes.ts';
import { accountRoutes } from '../staff/account-routes.ts';
import { invitationRoutes } from '../staff/invitation-routes.ts';
import { staffRoutes } from '../staff/routes.ts';
import { sessionRoutes } from '../staff/session-routes.ts';
import { taskRoutes } from '../tasks/routes.ts';
import { testRoutes } from '../tests/routes.ts';
import { wordingRoutes } from '../wording/routes.ts';

/** The portal's whole API, by method and path. */
export const portalRoutes = {
  ...sessionRoutes,
  ...invitationRoutes,
  ...accountRoutes,
  ...staffRoutes,
  ...testRoutes,
  ...taskRoutes,
  ...organisationRoutes,
  ...kitRoutes,
  ...bookingRoutes,
  ...rosterRoutes,
  ...searchRoutes,
  ...printingRoutes,
  ...resultPageRoutes,
  ...reportingRoutes,
  ...privacyRoutes,
  ...wordingRoutes,
  ...inputLogRoutes,
};
