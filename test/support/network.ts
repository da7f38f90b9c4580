import { onTestFinished } from 'vitest';
import { createAppClient, createPartnerClient } from '#client/index.ts';
import { configureStart } from '#installation/configuration/configuration.ts';
import { startServer } from '#installation/server.ts';
import { createLog } from '#platform/base/log.ts';
import { testClock } from './clock.ts';
import { send } from './http.ts';
import { quickStorage } from './quick-storage.ts';
import { newStorage } from './storage.ts';

/**
 * Starts every service on free ports, as `befund up` does, and stops them when the test ends.
 * Background work waits for `drain()`, unless the network is `live`. For a first start that
 * has to make its own tables, give it a `newStorage()`.
 */
export async function startNetwork({ settings = {}, live = false, storage, clock, parts } = {}) {
  storage ??= await (parts ? newStorage() : quickStorage());
  clock ??= testClock({ running: live });

  const logs = [];
  const log = createLog('debug', { write: (line) => logs.push(line) });
  const own = { port: 0, database: storage.database, ...settings };
  const configuration = configureStart({ data: storage.dataFolder }, own, {});

  const server = await startServer({ ...configuration, ...(parts && { parts }), clock, log });
  const { installation, endpoints } = server;
  if (live) for (const { jobs } of installation.services) jobs.start();

  let stopping;
  const stop = () => {
    stopping ??= server.stop();
    return stopping;
  };
  onTestFinished(stop);

  async function admit(admissions, role, name) {
    const identity = await installation.authority.issueClient(name);
    await admissions.add(role, name, identity.cert);

    return { ...identity, ca: installation.authority.cert };
  }

  return {
    installation,
    endpoints,
    storage,
    clock,
    logs,
    stop,
    admit,
    app: createAppClient({ url: endpoints.public }),

    /** Runs every job, and fails if one does. */
    async drain() {
      for (const { jobs } of installation.services) {
        const failed = (await jobs.runAll()).find((report) => report.error);
        if (failed) throw new Error(`${failed.job}: ${failed.error}`);
      }
    },

    /** The same data and time in a new server. */
    async restart(changed = {}) {
      await stop();
      return startNetwork({ settings: { ...settings, ...changed }, live, storage, clock, parts });
    },

    /** A newly admitted partner: its client, its certificate, and `post` for bare requests. */
    async partner(name = 'Labor Nord') {
      const tls = await admit(installation.results.admissions, 'partner', name);
      const client = createPartnerClient({ url: endpoints.partner, ...tls });
      onTestFinished(client.close);

      const post = (path, body, options) =>
        send(endpoints.partner + path, { body, tls, ...options });
      return { ...client, tls, post };
    },

    /** Posts to the routes for other services, as one that is admitted. */
    async internal(name = 'Hotline') {
      const tls = await admit(installation.verification.admissions, 'service', name);

      return (path, body, options) => send(endpoints.internal + path, { body, tls, ...options });
    },
  };
}
