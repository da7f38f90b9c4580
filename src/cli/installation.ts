import { systemClock } from '../platform/clock.ts';
import { createLog } from '../platform/log.ts';
import type { Service } from '../platform/service.ts';
import { type Authority, openAuthority } from '../platform/tls/authority.ts';
import { type CentreService, openCentre } from '../services/centre/index.ts';
import { openResults, type ResultsService } from '../services/results/index.ts';
import { openVerification, type VerificationService } from '../services/verification/index.ts';
import { configureCommand, type DataFlags } from './configuration.ts';
import type { Endpoints } from './endpoints.ts';
import { connectAsCentre } from './own-partner.ts';
import { wireCertificates } from './wiring/certificates.ts';
import { optionsOf, type Surroundings } from './wiring/core.ts';
import { wireFederation } from './wiring/federation.ts';
import { wireGateway } from './wiring/gateway.ts';
import { wireHotline } from './wiring/hotline.ts';
import { wireStatus } from './wiring/status.ts';
import { wireWarnings } from './wiring/warnings.ts';

/** Every service of one data folder, wired together. Nothing listens yet, and no job runs. */
export interface Installation extends Surroundings {
  authority: Authority;
  centre: CentreService;
  results: ResultsService;
  verification: VerificationService;
  certificates: Awaited<ReturnType<typeof wireCertificates>>;
  status: Awaited<ReturnType<typeof wireStatus>>;
  warnings: Awaited<ReturnType<typeof wireWarnings>>;
  hotline: Awaited<ReturnType<typeof wireHotline>>;
  federation: Awaited<ReturnType<typeof wireFederation>>;
  gateway: Awaited<ReturnType<typeof wireGateway>>;
  services: Service[];
  close(): Promise<void>;
}

/** `endpoints` is asked only when a service needs an address, which is after listening began. */
export async function openInstallation(
  surroundings: Surroundings,
  endpoints: () => Endpoints,
): Promise<Installation> {
  const { settings, dataFolder } = surroundings;
  const services: Service[] = [];

  const close = async (): Promise<void> => {
    await Promise.all(services.map((service) => service.close()));
  };

  const keep = <Opened extends Service>(service: Opened): Opened => {
    services.push(service);
    return service;
  };

  try {
    const authority = await openAuthority(dataFolder);
    const results = keep(await openResults(optionsOf(surroundings, 'results')));
    const verification = keep(
      await openVerification(optionsOf(surroundings, 'verification'), results),
    );

    const centre = keep(
      await openCentre(optionsOf(surroundings, 'centre'), {
        urls: endpoints,
        connect: () => connectAsCentre(endpoints().partner, { dataFolder, authority, ...results }),
        operator: { name: settings.operator.name, resultDays: settings.results.redeemAfterDays },
        training: settings.demo,
      }),
    );

    const core = { ...surroundings, authority, results, verification, endpoints };
    const certificates = keep(await wireCertificates(core));
    const status = await wireStatus(core, certificates, keep);
    const warnings = keep(await wireWarnings(core));
    const hotline = keep(await wireHotline(core));
    const gateway = keep(await wireGateway(core));
    const federation = keep(await wireFederation(core, { warnings, gateway }));

    return {
      ...core,
      centre,
      certificates,
      status,
      warnings,
      hotline,
      gateway,
      federation,
      services,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Runs a command's work on the installation that its flags name, whether or not its server runs. */
export async function withInstallation<Result>(
  flags: DataFlags,
  work: (installation: Installation, endpoints: Endpoints) => Promise<Result>,
): Promise<Result> {
  const { endpoints, ...configuration } = configureCommand(flags);
  const surroundings = { ...configuration, clock: systemClock, log: createLog('warn') };
  const installation = await openInstallation(surroundings, () => endpoints);

  try {
    return await work(installation, endpoints);
  } finally {
    await installation.close();
  }
}
