import type { Listener } from '#platform/http/listener.ts';
import type { Surroundings } from './configuration/configuration.ts';
import type { Endpoints } from './configuration/endpoints.ts';
import { audiencesOf, openCallbacks, openListener } from './listeners/listeners.ts';
import { createMetrics } from './monitor/metrics.ts';
import { openMonitor } from './monitor/routes.ts';
import { type Installation, openInstallation } from './wiring/installation.ts';

export interface Server {
  installation: Installation;
  endpoints: Endpoints;

  /** Finishes the requests and uploads that are under way, then closes everything. */
  stop(): Promise<void>;
}

/** Opens the services and their listeners in this process. The caller starts the jobs. */
export async function startServer(surroundings: Surroundings): Promise<Server> {
  const { settings } = surroundings;
  const listeners = new Map<string, Pick<Listener, 'close'>>();
  let isServing = false;

  const installation = await openInstallation(surroundings, () => endpoints);
  const metrics = createMetrics();

  const endpoints: Endpoints = {
    portal: settings.portalUrl,
    public: settings.publicUrl,
    ca: installation.authority.certFile,
  };

  async function stop(): Promise<void> {
    const close = (isDue: (name: string) => boolean): Promise<unknown> =>
      Promise.all([...listeners].map(([name, listener]) => isDue(name) && listener.close()));

    // The centre's last upload still needs the partner port, and a balancer is told why we go.
    const last = ['partner', 'monitor'];
    isServing = false;

    await close((name) => !last.includes(name));
    await Promise.all(installation.services.map(({ jobs }) => jobs.stop()));
    await close((name) => last.includes(name));
    await installation.close();
    metrics.stop();
  }

  try {
    for (const name of audiencesOf(installation)) {
      const listener = await openListener(installation, name, { watch: metrics.watch(name) });

      listeners.set(name, listener);
      endpoints[name] ??= listener.url;
    }

    const callbacks = await openCallbacks(installation);
    if (callbacks) listeners.set('callback', callbacks);

    const monitor = await openMonitor(installation, metrics, () => isServing);
    listeners.set('monitor', monitor);
    endpoints.monitor = monitor.url;

    isServing = true;
    return { installation, endpoints, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
