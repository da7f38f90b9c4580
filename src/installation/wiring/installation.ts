import { systemClock } from '#platform/base/clock.ts';
import { SetupError } from '#platform/base/errors.ts';
import { createLog } from '#platform/base/log.ts';
import type { Purpose } from '#platform/purpose.ts';
import type { Service } from '#platform/service.ts';
import { openAuthority } from '#platform/tls/authority.ts';
import type { CentreService } from '#services/centre/index.ts';
import type { CertificatesService } from '#services/certificates/index.ts';
import type { GatewayService } from '#services/gateway/index.ts';
import type { HotlineService } from '#services/hotline/index.ts';
import type { PolicyService } from '#services/policy/index.ts';
import type { ResultsService } from '#services/results/index.ts';
import type { VerificationService } from '#services/verification/index.ts';
import type { FederationService } from '#services/warnings/federation/index.ts';
import type { WarningsService } from '#services/warnings/index.ts';
import {
  configureCommand,
  type DataFlags,
  type Surroundings,
} from '../configuration/configuration.ts';
import type { Endpoints } from '../configuration/endpoints.ts';
import { ALL_PARTS, notServed, PART_OF, type Part } from '../configuration/parts.ts';
import { reach } from '../remote/providers.ts';
import { resultCalls } from '../remote/results.ts';
import { verificationCalls } from '../remote/verification.ts';
import { findPurpose, markPurpose } from '../training/purpose.ts';
import { voidTraining } from '../training/voiding.ts';
import type { Core } from './core.ts';

export interface Services {
  centre: CentreService;
  results: ResultsService;
  verification: VerificationService;
  certificates: CertificatesService;
  status: { policy: PolicyService };
  warnings: WarningsService;
  federation: FederationService;
  hotline: HotlineService;
  gateway: GatewayService;
}

/**
 * The services of one data folder, wired together. Nothing listens yet, and no job runs. Asking
 * for one that is not among its `parts` throws an error that tells the operator so.
 */
export interface Installation extends Surroundings, Pick<Core, 'authority' | 'stores'>, Services {
  services: Service[];
  purpose: Purpose;
  close(): Promise<void>;
}

/**
 * For a command, opens the parts that are `wanted`. `endpoints` is asked only when a service needs
 * an address, which is after listening began.
 */
export async function openInstallation(
  asked: Surroundings,
  endpoints: () => Endpoints,
  command?: { wanted: Part[] },
): Promise<Installation> {
  const verdict = await findPurpose(asked, { isStart: !command });
  const { purpose } = verdict;

  // From here on, `demo` says what the installation is, whatever the flags said.
  const surroundings = { ...asked, settings: { ...asked.settings, demo: purpose === 'training' } };

  const services: Service[] = [];
  const closers: (() => unknown)[] = [];
  const here: Partial<Services> = {};

  const onClose = (close: () => unknown): void => void closers.push(close);
  const close = async (): Promise<void> => void (await Promise.all(closers.map((one) => one())));

  const core: Core = {
    ...surroundings,
    authority: await openAuthority(surroundings.dataFolder),
    stores: new Map(),

    resultsFor: (caller) =>
      here.results
        ? resultCalls(here.results)
        : reach(core, { caller, provider: 'results' }, onClose),

    verificationFor: (caller) =>
      here.verification
        ? verificationCalls(here.verification, core)
        : reach(core, { caller, provider: 'verification' }, onClose),

    urlOf(listener) {
      const url = endpoints()[listener];
      if (!url) throw new SetupError('not-served', `This process has no ${listener} port.`);

      return url;
    },

    keep(service) {
      services.push(service);
      onClose(service.close);
      return service;
    },
  };

  try {
    // What release 0.1.0 left is judged once, so all of it is opened and marked together.
    const isFirst = verdict.marks.size === 0;
    await wire(core, here, command && !isFirst ? command.wanted : ALL_PARTS);

    if (isFirst && purpose === 'mixed') await voidTraining(here);
    await markPurpose(core.stores, verdict);
  } catch (error) {
    await close();
    throw error;
  }

  return withAbsentOnes({
    ...surroundings,
    authority: core.authority,
    stores: core.stores,
    services,
    purpose,
    close,
    ...here,
  });
}

/** In the order of who needs whom, which is also the order of their jobs. Each loads only if served. */
async function wire(core: Core, here: Partial<Services>, wanted: Part[]): Promise<void> {
  const serves = (part: Part): boolean => core.parts.includes(part) && wanted.includes(part);

  if (serves('results')) here.results = await (await import('./results.ts')).wireResults(core);

  if (serves('verification')) {
    here.verification = await (await import('./verification.ts')).wireVerification(core);
  }

  if (serves('centre'))
    here.centre = await (await import('./centre.ts')).wireCentre(core, here.results);

  if (serves('certificates')) {
    here.certificates = await (await import('./certificates.ts')).wireCertificates(core);
    here.status = await (await import('./status.ts')).wireStatus(core, here.certificates);
  }

  if (serves('hotline')) here.hotline = await (await import('./hotline.ts')).wireHotline(core);
  if (serves('gateway')) here.gateway = await (await import('./gateway.ts')).wireGateway(core);
  if (serves('warnings'))
    Object.assign(here, await (await import('./warnings.ts')).wireWarnings(core));
}

function withAbsentOnes(
  installation: Omit<Installation, keyof Services> & Partial<Services>,
): Installation {
  for (const [name, part] of Object.entries({ ...PART_OF, status: PART_OF.policy })) {
    if (name in installation) continue;

    Object.defineProperty(installation, name, {
      get() {
        throw notServed(part);
      },
    });
  }

  return installation as Installation;
}

/** Runs a command's work on the installation that its flags name, whether or not its server runs. */
export async function withInstallation<Result>(
  flags: DataFlags,
  work: (installation: Installation, endpoints: Endpoints) => Promise<Result>,
  wanted: Part[] = ALL_PARTS,
): Promise<Result> {
  const { endpoints, ...configuration } = configureCommand(flags);
  const surroundings = { ...configuration, clock: systemClock, log: createLog('warn') };
  const installation = await openInstallation(surroundings, () => endpoints, { wanted });

  try {
    return await work(installation, endpoints);
  } finally {
    await installation.close();
  }
}
