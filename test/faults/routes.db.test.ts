import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openCentre } from '../support/day.ts';
import { admitCountry } from '../support/federation.ts';
import { hotlineStaff } from '../support/hotline.ts';
import { send } from '../support/http.ts';
import { startNetwork } from '../support/network.ts';
import { requestsFor } from './requests.ts';

const RUNS = Number(process.env.RUNS ?? 8);
const SEED = Number(process.env.SEED ?? 1);
const EVERYTHING = { 'validation.enabled': true, 'reissuing.enabled': true };

/** What takes away that which other routes need, the session last of all. */
const lateness = ({ method, path }) =>
  (method === 'delete' || path.endsWith('/erase')) + path.endsWith('/session');

/** Tries every route of a listener, and returns those that failed, with a request that did it. */
async function fuzz(network, listener, { known = () => undefined, ...caller }) {
  const base = network.endpoints[listener];
  const { body: document } = await send(`${base}/openapi.json`, { method: 'GET', ...caller });
  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, method, path })),
  );
  const failures = [];
  let refusedAsInvalid = 0;

  for (const operation of operations.sort((a, b) => lateness(a) - lateness(b))) {
    const requests = requestsFor(document, operation, (name) => known(name, operation.path));

    for (const request of fc.sample(requests, { seed: SEED, numRuns: RUNS })) {
      const { status } = await sendAs(caller, base, operation, request);
      if (status === 400) refusedAsInvalid += 1;
      if (status < 500) continue;

      const cause = JSON.parse(network.logs.findLast((line) => line.includes('"err"')) ?? '{}').err;
      failures.push({ route: `${operation.method} ${operation.path}`, request, cause });
      break;
    }
  }

  expect(refusedAsInvalid, 'no request got past the sign-in').toBeGreaterThan(0);
  return failures;
}

function sendAs({ tls, headers }, base, { method, path }, request) {
  const inUrl = (value) =>
    encodeURIComponent(`${JSON.stringify(value) === '{}' ? '' : value}`.toWellFormed());
  const inHeader = ([name, value]) => [name, `${value}`.replace(/[^\x20-\x7e]/g, '?')];

  const filled = path.replace(/\{(.+?)\}/g, (_, name) => inUrl(request.path[name]));
  const query = Object.entries(request.query).map(([name, value]) => `${name}=${inUrl(value)}`);

  return send(`${base}${filled}?${query.join('&')}`, {
    method: method.toUpperCase(),
    tls,
    body: request.body?.bytes,
    headers: {
      ...Object.fromEntries(Object.entries(request.headers).map(inHeader)),
      ...(request.body && { 'content-type': request.body.type }),
      ...headers,
    },
  });
}

test("no request from their descriptions makes the portal's or the hotline's routes fail", async () => {
  const { network, staff, kit, visitor } = await openCentre();
  const tests = [await staff.register(), await staff.register(), await staff.register()];
  await staff.save(tests[0], 'positive');

  const { token } = await visitor.book();
  const { consent } = await staff.newTest();
  const reports = JSON.stringify(await staff.call('GET /api/reports')).match(/(?<="id":")\w+/g);

  const VALUES = {
    site: [staff.siteId],
    test: tests.map(({ id }) => id),
    kit: [kit.id],
    report: reports,
    token: [token],
    wordingVersion: [consent.wordingVersion],
    language: ['de'],
    follows: [0, 1],
    timeZone: ['Europe/Berlin'],
  };

  const known = (name, path) =>
    VALUES[name === 'id' ? /(\w+)s\/\{id\}/.exec(path)?.[1] : name?.replace(/Ids?$/, '')];
  const cookie = `${staff.cookie}; ${(await hotlineStaff(network)).cookie}`;

  expect(await fuzz(network, 'portal', { headers: { cookie }, known })).toEqual([]);
  expect((await staff.ask('GET /api/session')).status, 'the last route signs out').toBe(401);
});

test('nor the routes for apps, partners, services and countries', async () => {
  const network = await startNetwork({ settings: EVERYTHING });
  const { installation, admit } = network;

  const partner = await network.partner();
  const id = createHash('sha256').update('fuzz').digest('hex');
  await partner.upload({ kind: 'antigen', labId: 'lab', results: [{ id, outcome: 'negative' }] });

  const VALUES = { id: [id], labId: ['lab'], country: ['DE'], 'cwa-fake': ['0'] };
  const service = (name, role) => admit(installation[name].admissions, role, role);
  const callers = [
    ['public'],
    ['partner', partner.tls],
    ['gateway', (await admitCountry(network, 'FR')).tls],
    ['internal', await service('results', 'certificates')],
    ['internal', await service('verification', 'service')],
    ['internal', await service('verification', 'warnings')],
  ];

  for (const [listener, tls] of callers) {
    expect(await fuzz(network, listener, { tls, known: (name) => VALUES[name] })).toEqual([]);
  }
});
