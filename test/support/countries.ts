import { once } from 'node:events';
import { createServer } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { createAppClient, createWarningsClient } from '#client/index.ts';
import { createLabLink, createTestLink } from '#protocol/index.ts';
import { send } from './http.ts';
import { startNetwork } from './network.ts';

/** The settings of a country that publishes and uploads single keys. */
export function countrySettings(code, gatewayUrl, credentials) {
  return {
    'warnings.country': code,
    'warnings.minimumKeys': 1,
    'federation.minimumKeys': 1,
    'federation.gatewayUrl': gatewayUrl,
    'federation.credentials': credentials,
  };
}

/** The app's registration for a new test that a lab found positive. */
export async function positiveTest(kind, partner, url) {
  const link = kind === 'lab-pcr' ? createLabLink() : createTestLink({ kind });
  await partner.upload({ kind, results: [{ id: link.id, outcome: 'positive' }] });

  return createAppClient({ url }).register(link);
}

/** An installation in this process that has joined the gateway. */
export async function startCountry(gateway, code, { admitted, url, files, settings } = {}) {
  admitted ??= await gateway.country(code);

  const joined = countrySettings(code, url ?? gateway.endpoints.gateway, admitted.folder(files));
  const network = await startNetwork({
    clock: gateway.clock,
    settings: { ...joined, ...settings },
  });

  return { ...withFederation(network), admitted };
}

export function withFederation(network) {
  const { federation, warnings } = network.installation;
  const url = network.endpoints.public;
  let partner;

  return {
    ...network,
    federation,

    /** Runs the federation's jobs alone, and gives their counts or errors by name. */
    async exchange() {
      const reports = await federation.jobs.runAll();

      return Object.fromEntries(reports.map((r) => [r.job.split('-')[1], r.counts ?? r.error]));
    },

    /** Someone with a positive PCR test shares these keys, and consents. */
    async submit(keys) {
      partner ??= await network.partner();
      const registration = await positiveTest('lab-pcr', partner, url);

      await createWarningsClient({ url }).warn(registration, {
        kind: 'lab-pcr',
        keys,
        consentToFederation: true,
        visitedCountries: ['DE', 'FR', 'NL'],
      });
    },

    async published() {
      await warnings.jobs.runAll();

      return (await createWarningsClient({ url }).fetchKeys([], { now: network.clock.now() })).keys;
    },
  };
}

/**
 * Stands between a country and the gateway, as a faulty gateway would. Its `alter` may change each
 * answer, or give null to cut the connection.
 */
export async function startMeddler({ installation, endpoints }, { tls }) {
  const meddler = { alter: (_path, answer) => answer };
  const identity = await installation.authority.issueServer(['127.0.0.1']);

  const server = createServer(identity, async (request, response) => {
    const { method, headers, url } = request;
    const body = method === 'POST' ? await buffer(request) : undefined;

    const real = await send(endpoints.gateway + url, { method, headers, body, tls });
    const answer = meddler.alter(url, real);
    if (answer === null) return request.socket.destroy();

    const { 'content-length': _, ...rest } = answer.headers;
    response.writeHead(answer.status, rest).end(answer.bytes);
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());

  return Object.assign(meddler, { url: `https://127.0.0.1:${server.address().port}` });
}
