import type { CallingService } from '#platform/peers/tables.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import type { Store } from '#platform/store.ts';
import type { Authority } from '#platform/tls/authority.ts';
import type { Surroundings } from '../configuration/configuration.ts';
import type { ListenerName } from '../configuration/endpoints.ts';
import { databaseOf, type ServiceName, type Settings } from '../configuration/settings.ts';
import type { ResultCalls } from '../remote/results.ts';
import type { VerificationCalls } from '../remote/verification.ts';

/** What a service is wired to. */
export interface Core extends Surroundings {
  authority: Authority;

  /** The databases that are open so far, by service. */
  stores: Map<ServiceName, Store<unknown>>;

  /** Direct calls if this process serves it, and requests over mutual TLS if another does. */
  resultsFor(caller: CallingService): ResultCalls;
  verificationFor(caller: CallingService): VerificationCalls;

  /** Known once the listeners are open, so not while a service is being opened. */
  urlOf(listener: ListenerName): string;

  /** Takes a service that was opened, so that it is served and closed. */
  keep<Opened extends Service>(service: Opened): Opened;
}

export function optionsOf<Name extends ServiceName>(
  { settings, dataFolder, clock, log, stores }: Core,
  service: Name,
): ServiceOptions<Settings[Name]> {
  return {
    settings: { ...settings[service], database: databaseOf(settings, service) },
    dataFolder,
    clock,
    log: log.child({ service }),
    onStore: (store) => stores.set(service, store),
  };
}
