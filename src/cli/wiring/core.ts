import type { Clock } from '../../platform/clock.ts';
import type { Log } from '../../platform/log.ts';
import type { Service, ServiceOptions } from '../../platform/service.ts';
import type { Authority } from '../../platform/tls/authority.ts';
import type { ResultsService } from '../../services/results/index.ts';
import type { VerificationService } from '../../services/verification/index.ts';
import type { Configuration } from '../configuration.ts';
import type { Endpoints } from '../endpoints.ts';
import { databaseOf, type ServiceName, type Settings } from '../settings.ts';

export interface Surroundings extends Configuration {
  clock: Clock;
  log: Log;
}

/** What the other services are wired to. */
export interface Core extends Surroundings {
  authority: Authority;
  results: ResultsService;
  verification: VerificationService;

  /** Known once the listeners are open, so not while a service is being opened. */
  endpoints(): Endpoints;
}

export function optionsOf<Name extends ServiceName>(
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

export const unwired: Service = {
  routes: {},
  jobs: { start() {}, wake() {}, runAll: async () => [], stop: async () => undefined },
  close: async () => undefined,
};
