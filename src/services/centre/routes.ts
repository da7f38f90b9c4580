import { kitRoutes } from './1-setup/kits/routes.ts';
import { organisationRoutes } from './1-setup/organisations/routes.ts';
import { accountRoutes } from './1-setup/staff/account-routes.ts';
import { invitationRoutes } from './1-setup/staff/invitation-routes.ts';
import { staffRoutes } from './1-setup/staff/routes.ts';
import { sessionRoutes } from './1-setup/staff/session-routes.ts';
import { wordingRoutes } from './1-setup/wording/routes.ts';
import { bookingRoutes } from './2-record/bookings/routes.ts';
import { receptionRoutes } from './2-record/reception/routes.ts';
import { rosterRoutes } from './2-record/roster/routes.ts';
import { testRoutes } from './2-record/test-record/routes.ts';
import { deliveryRoutes } from './3-outlets/delivery/routes.ts';
import { printingRoutes } from './3-outlets/printing/routes.ts';
import { reportingRoutes } from './3-outlets/reporting/routes.ts';
import { resultPageRoutes } from './3-outlets/result-pages/routes.ts';
import { boardRoutes } from './4-office/board/routes.ts';
import { taskRoutes } from './4-office/board/task-routes.ts';
import { firstHourRoutes } from './4-office/first-hour/routes.ts';
import { inputLogRoutes } from './4-office/log-reading/routes.ts';
import { privacyRoutes } from './4-office/privacy/routes.ts';
import { searchRoutes } from './4-office/search/routes.ts';
import { siteRoutes } from './4-office/sites/routes.ts';

/** The portal's whole API, by method and path. */
export const portalRoutes = {
  ...sessionRoutes,
  ...invitationRoutes,
  ...accountRoutes,
  ...staffRoutes,
  ...receptionRoutes,
  ...boardRoutes,
  ...testRoutes,
  ...deliveryRoutes,
  ...taskRoutes,
  ...organisationRoutes,
  ...firstHourRoutes,
  ...siteRoutes,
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
