/** The test centre's back end: the only place that knows who was tested. */

import { SetupError } from '#platform/base/errors.ts';
import { createScheduler } from '#platform/jobs/scheduler.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import { openStore } from '#platform/store.ts';
import type { Centre, CentrePorts, CentreTables } from './0-ground/context.ts';
import type { CentreSettings } from './0-ground/settings.ts';
import { hasRealOrganisation } from './1-setup/organisations/founding.ts';
import { accountByEmail } from './1-setup/staff/accounts.ts';
import { resetMember } from './1-setup/staff/administration.ts';
import { invite } from './1-setup/staff/invitations.ts';
import {
  addOrganisation,
  type Founding,
  type ListedOrganisation,
  listOrganisations,
} from './1-setup/staff/organisations.ts';
import { beginEpoch, noteRestore } from './3-outlets/delivery/epochs.ts';
import { type ConnectBuiltIn, connector } from './3-outlets/delivery/servers.ts';
import { adoptOldTasks } from './3-outlets/tasks/adoption.ts';
import { closeTraining, trainingLabId } from './4-office/training/closing.ts';
import { playHistory } from './4-office/training/history.ts';
import { provideTraining, type TrainingSignIn } from './4-office/training/organisation.ts';
import { jobsOf } from './jobs.ts';
import { centreLayout } from './layout.ts';
import { portalApi } from './mount.ts';
import { OUTLETS } from './outlets.ts';

export interface CentreService extends Service {
  /** A one-time link with which someone founds an organisation and becomes its admin. */
  inviteFounder(): Promise<string>;

  /** The same, but only as long as there is no real organisation. */
  inviteFirstAdmin(): Promise<string | undefined>;
  provideTraining(): Promise<TrainingSignIn[]>;

  /** Returns the link with which its first admin sets up their access. */
  addOrganisation(founding: Founding): Promise<string>;
  listOrganisations(): Promise<ListedOrganisation[]>;

  /** Fills the training organisation with invented tests and bookings. */
  furnishTraining(): Promise<void>;

  /** For a training organisation that release 0.1.0 left beside real ones. */
  trainingLabId(): Promise<string | undefined>;
  closeTraining(): Promise<void>;

  /** Makes it compare all its codes with the result server. */
  noteRestore(): Promise<void>;

  /** A link for a staff member who cannot sign in, and whom no admin can help. */
  resetStaff(email: string): Promise<string>;
}

export async function openCentre(
  options: ServiceOptions<CentreSettings>,
  { connectBuiltIn, ...ports }: CentrePorts & { connectBuiltIn: ConnectBuiltIn | undefined },
): Promise<CentreService> {
  const { settings, clock, log } = options;
  const connect = connector(settings, connectBuiltIn);

  const store = await openStore<CentreTables>('centre', options, centreLayout.migrations);

  const centre: Centre = {
    ...store,
    ...ports,
    clock,
    log,
    settings,
    connect,
    outlets: OUTLETS,
    epoch: await beginEpoch(store.db),
    operator: { ...ports.operator, name: settings.resultServerOperator ?? ports.operator.name },
    wake: () => jobs.wake(),
  };

  const jobs = createScheduler({
    db: store.db.withTables(),
    clock,
    log,
    jobs: jobsOf(centre, options.dataFolder),
  });

  await adoptOldTasks(centre);

  const inviteFounder = (): Promise<string> => store.db.write(({ tx }) => invite(centre, tx, null));

  return {
    jobs,
    routes: { portal: [portalApi(centre)] },
    provideTraining: () => provideTraining(centre),
    furnishTraining: () => playHistory(centre),
    trainingLabId: () => trainingLabId(centre),
    closeTraining: () => closeTraining(centre),
    noteRestore: () => store.db.write(({ tx }) => noteRestore(tx)),
    close: store.db.close,

    inviteFounder,
    inviteFirstAdmin: async () =>
      (await hasRealOrganisation(centre)) ? undefined : inviteFounder(),

    addOrganisation: (founding) => addOrganisation(centre, founding),
    listOrganisations: () => listOrganisations(centre),

    async resetStaff(email) {
      const account = await accountByEmail(centre, email);
      if (!account) throw new SetupError('unknown-staff', `No account has the address ${email}.`);

      return resetMember(centre, { organisationId: account.organisationId, id: null }, account.id);
    },
  };
}
