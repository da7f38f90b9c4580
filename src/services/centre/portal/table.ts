import { inputLogRoutes } from '../input-log/routes.ts';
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
  ...wordingRoutes,
  ...inputLogRoutes,
};
