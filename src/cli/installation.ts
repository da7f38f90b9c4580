import { type Clock, systemClock } from '../platform/clock.ts';
import { createLog, type Log } from '../platform/log.ts';
import type { Service, ServiceOptions } from '../platform/service.ts';
import { type Authority, openAuthority } from '../platform/tls/authority.ts';
import { type CentreService, openCentre } from '../services/centre/index.ts';
import { openResults, type ResultsService } from '../services/results/index.ts';
import { openVerification, type VerificationService } from '../services/verification/index.ts';
import { type Configuration, configureCommand, type DataFlags } from './configuration.ts';
import type { Endpoints } from './endpoints.ts';
import { connectAsCentre } from './own-partner.ts';
import { databaseOf, type ServiceName, type Settings } from './settings.ts';

export interface Surroundings extends Configuration {
  clock: Clock;
  log: Log;
}

/** Every service of one data folder, wired together. Nothing listens yet, and no job runs. */
export interface Installation extends Surroundings {
  authority: Authority;
  centre: CentreService;
  results: ResultsService;
  verification: VerificationService;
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

    return { ...surroundings, authority, centre, results, verification, services, close };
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

function optionsOf<Name extends ServiceName>(
  { settings, dataFolder, clock, log }: Surroundings,
  service: Name,
): ServiceOptions<Settings[Name]> {
  return {
    settings: { ...settings[service], database: databaseOf(settings, service) },
    dataFolder,
    clock,
    log: log.child({ service }),
  };
}
