import { randomBytes, randomUUID, X509Certificate } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openSigner, signBatch } from '#client/federation/signatures.ts';
import { createFederationClient } from '#client/index.ts';
import { encodeKeyBatch } from '#protocol/index.ts';
import { days } from '#protocol/lib/time.ts';
import { testClock } from './clock.ts';
import { send } from './http.ts';
import { startNetwork } from './network.ts';
import { scratchFolder } from './storage.ts';

export const PROTOBUF = 'application/protobuf; version=1.0';
export const JSON_TYPE = 'application/json; version=1.0';

export const dateOf = (clock, daysAgo = 0) =>
  new Date(clock.now() - days(daysAgo)).toISOString().slice(0, 10);
export const tagOf = (clock, number, daysAgo = 0) =>
  `${dateOf(clock, daysAgo).replaceAll('-', '')}-${number}`;
export const midnightInterval = (now, daysAgo) => (Math.floor(now / days(1)) - daysAgo) * 144;

export const hexOf = (keys) => keys.map(({ keyData }) => Buffer.from(keyData).toString('hex'));

/** Keys of the day before yesterday, with a risk level that is published. */
export function keysOf(origin, count = 1, changes = {}, now = new Date()) {
  return Array.from({ length: count }, () => ({
    keyData: new Uint8Array(randomBytes(16)),
    rollingStartIntervalNumber: midnightInterval(now, 2),
    rollingPeriod: 144,
    transmissionRiskLevel: 8,
    visitedCountries: ['DE', 'FR', 'NL'],
    origin,
    reportType: 1,
    daysSinceOnsetOfSymptoms: 0,
    ...changes,
  }));
}

/** Tomorrow at 06:00 UTC: certificates made now are valid, and no test meets midnight by chance. */
export function morningClock() {
  return testClock({ start: new Date((Math.floor(Date.now() / days(1)) + 1.25) * days(1)) });
}

/** An installation that serves as the gateway, with `country()` to admit one. */
export async function startGateway({ settings, clock = morningClock(), ...options } = {}) {
  const network = await startNetwork({ settings, clock, ...options });
  const { gateway } = network.installation;

  return {
    ...network,
    service: gateway,
    country: (code, identities) => admitCountry(network, code, identities),

    /** Runs the gateway's jobs alone, and gives their counts by name. */
    async work() {
      const reports = await gateway.jobs.runAll();
      const failed = reports.find(({ error }) => error);
      if (failed) throw new Error(`${failed.job}: ${failed.error}`);

      return Object.fromEntries(reports.map(({ job, counts }) => [job.split('-')[1], counts]));
    },
  };
}

export async function admitCountry({ installation, endpoints, clock }, code, identities) {
  const { authority, gateway } = installation;
  const { client: identity, signing } = { ...(await authority.issueCountry(code)), ...identities };

  const { entries, anchor } = await gateway.sign([
    { country: code, purpose: 'authentication', certificate: new X509Certificate(identity.cert) },
    { country: code, purpose: 'signing', certificate: new X509Certificate(signing.cert) },
  ]);
  await gateway.admit(entries);

  const tls = { cert: identity.cert, key: identity.key, ca: authority.cert };
  const options = { url: endpoints.gateway, ...tls, signing, anchor: anchor.toString() };

  const request = (method, path, more) =>
    send(`${endpoints.gateway}/diagnosiskeys${path}`, { method, tls, ...more });
  const sign = (keys) => signBatch(keys, openSigner(signing));

  return {
    tls,
    signing,
    entries,
    options,
    request,
    sign,
    keys: (count, changes) => keysOf(code, count, changes, clock.now()),

    client(changes) {
      const client = createFederationClient({ ...options, ...changes });
      onTestFinished(client.close);

      return client;
    },

    /** A bare upload. A header that is given as null is left out. */
    async upload(keys, { body = encodeKeyBatch(keys), headers, ...more } = {}) {
      const all = {
        'content-type': PROTOBUF,
        batchTag: randomUUID(),
        batchSignature: await sign(keys),
        ...headers,
      };
      const given = Object.entries(all).filter(([, value]) => value !== null);

      return request('POST', '/upload', { body, headers: Object.fromEntries(given), ...more });
    },

    download: (date, headers) =>
      request('GET', `/download/${date}`, { headers: { accept: PROTOBUF, ...headers } }),

    /** The folder that `add-country` would have written. */
    folder(changes) {
      const folder = scratchFolder();
      const files = {
        'cert.pem': tls.cert,
        'key.pem': tls.key,
        'signing-cert.pem': signing.cert,
        'signing-key.pem': signing.key,
        'ca.pem': tls.ca,
        'anchor.pem': options.anchor,
        ...changes,
      };

      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
      return folder;
    },
  };
}
