import type { Endpoints } from './endpoints.ts';
import { type Installation, openInstallation } from './installation.ts';
import { type ListenerName, type OpenListener, openCallbacks, openListener } from './listeners.ts';
import type { Surroundings } from './wiring/core.ts';

export interface Server {
  installation: Installation;
  endpoints: Endpoints;

  /** Finishes the requests and uploads that are under way, then closes everything. */
  stop(): Promise<void>;
}

/** Opens every service and listener in this process. The caller starts the jobs. */
export async function startServer(surroundings: Surroundings): Promise<Server> {
  const { settings } = surroundings;
  const listeners = new Map<ListenerName | 'callback', Pick<OpenListener, 'close'>>();
  let endpoints: Endpoints;

  const installation = await openInstallation(surroundings, () => endpoints);

  async function open(name: ListenerName): Promise<string> {
    const listener = await openListener(installation, name);
    listeners.set(name, listener);

    return listener.url;
  }

  async function stop(): Promise<void> {
    // The centre's last upload still needs the partner port.
    const others = [...listeners].filter(([name]) => name !== 'partner');

    await Promise.all(others.map(([, listener]) => listener.close()));
    await Promise.all(installation.services.map(({ jobs }) => jobs.stop()));
    await listeners.get('partner')?.close();
    await installation.close();
  }

  try {
    const partner = await open('partner');
    const gateway = await open('gateway');
    const callbacks = await openCallbacks(installation);
    if (callbacks) listeners.set('callback', callbacks);

    const internal = await open('internal');
    const app = await open('public');

    // Last, because its requests are the ones that need the addresses.
    const portal = await open('portal');

    endpoints = {
      portal: settings.portalUrl ?? portal,
      public: settings.publicUrl ?? app,
      partner,
      gateway,
      internal,
      ca: installation.authority.certFile,
    };

    return { installation, endpoints, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
