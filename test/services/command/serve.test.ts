import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createAppClient, createCertificateClient, createWarningsClient } from '#client/index.ts';
import { certificateState } from '#protocol/index.ts';
import { befund } from '../../support/command.ts';
import { NASAL } from '../../support/day.ts';
import { send } from '../../support/http.ts';
import { phoneKey } from '../../support/issuing.ts';
import { startNetwork } from '../../support/network.ts';
import { foundCentreFrom } from '../../support/portal.ts';
import { serveAlone, serviceAt, startProxy } from '../../support/split.ts';
import { newStorage, scratchFolder } from '../../support/storage.ts';
import { newReport } from '../../support/warnings.ts';

const get = (url) => send(url, { method: 'GET' });

async function serveCentre(results, certificates, appUrl) {
  const folder = scratchFolder();
  await results.run('partner', 'add', 'Testzentrum Nord', '--out', folder);

  const centre = await serveAlone('centre', {
    settings: {
      'centre.appUrl': appUrl,
      'centre.resultServerUrl': results.endpoints.partner,
      'centre.resultServerOperator': 'Landesamt',
      'centre.resultServerCert': join(folder, 'cert.pem'),
      'centre.resultServerKey': join(folder, 'key.pem'),
      'centre.resultServerCa': join(folder, 'ca.pem'),
      'centre.certificateServerUrl': certificates.endpoints.partner,
      'centre.certificateServerCa': certificates.endpoints.ca,
    },
  });

  return { ...centre, staff: await foundCentreFrom(centre.printed.out, centre.endpoints) };
}

test('five services in five processes carry a result, a certificate, a correction and a warning (S2)', async () => {
  const all = {};
  const url = await startProxy((service) => all[service].endpoints.public);

  all.results = await serveAlone('results');
  all.verification = await serveAlone('verification', { admittedBy: [all.results] });
  [all.certificates, all.warnings] = await Promise.all([
    serveAlone('certificates', {
      admittedBy: [all.results, all.verification],
      settings: { 'validation.enabled': true, 'reissuing.enabled': true },
    }),
    serveAlone('warnings', { admittedBy: [all.verification] }),
  ]);
  all.centre = await serveCentre(all.results, all.certificates, url);

  const { staff } = all.centre;
  const [app, wallet, warner] = [
    createAppClient,
    createCertificateClient,
    createWarningsClient,
  ].map((create) => create({ url }));

  await staff.call('POST /api/kits', { body: NASAL });
  const started = await staff.register({ kit: NASAL, consent: { certificate: true } });
  const registration = await app.register(started.code);
  const outcome = async () => (await app.fetchResult(registration)).outcome;

  await staff.save(started, 'negative');
  await expect.poll(outcome).toBe('negative');

  const fetched = async () =>
    wallet.fetch(registration, await phoneKey(), await wallet.downloadTrustLists());
  await wallet.request(registration, await phoneKey());
  await expect.poll(async () => (await fetched()).status).toBe('issued');
  const { certificate } = await fetched();

  await staff.save(started, 'positive', { follows: 1, reason: 'Late line' });
  const state = async () =>
    (await certificateState(certificate, await wallet.downloadTrustLists(), new Date())).state;
  await expect.poll(state).toBe('revoked');

  const [tan, report] = [
    await app.requestTan(registration),
    { kind: 'antigen', checkIns: [newReport()] },
  ];
  await warner.submit(tan, report);
  await expect(warner.submit(tan, report)).rejects.toMatchObject({ status: 403 });

  for (const service of ['verification', 'certificates', 'warnings']) {
    const { paths } = (await get(`${all[service].endpoints.public}/openapi.json`)).body;
    const own = Object.keys(paths).filter((path) => path !== '/version/v1/operator');

    expect(
      own.filter((path) => serviceAt(path) !== service),
      service,
    ).toEqual([]);
  }

  const keysOf = ({ storage }) =>
    readdirSync(join(storage.dataFolder, 'keys')).filter((name) => name.endsWith('.keys'));
  expect([all.results, all.verification, all.centre].flatMap(keysOf)).toEqual([
    'results.keys',
    'verification.keys',
    'centre.keys',
  ]);
  expect(Object.keys(all.results.endpoints).sort()).toEqual([
    'ca',
    'internal',
    'monitor',
    'partner',
  ]);

  await all.results.kill('SIGKILL');
  await expect(outcome()).rejects.toMatchObject({ status: 503 });
});

test("a service's certificate opens its own calls only, and none once it is revoked", async () => {
  const network = await startNetwork();
  const { endpoints, installation } = network;
  const { admissions } = installation.verification;

  const hotline = await network.admit(admissions, 'hotline', 'Befund hotline');
  const outside = await network.admit(admissions, 'service', 'Outside');
  const statusOf = async (tls, path, body) =>
    (await send(endpoints.internal + path, { tls, body })).status;
  const teleTan = ['/services/v1/verification/teletan', { type: 'TEST' }];
  const tan = { tan: crypto.randomUUID() };

  expect(await statusOf(hotline, ...teleTan)).toBe(200);
  expect(await statusOf(hotline, '/services/v1/verification/reserve', tan)).toBe(403);
  expect(await statusOf(hotline, '/version/v1/tan/verify', tan)).toBe(403);
  expect(await statusOf(hotline, '/services/v1/results/result', { key: 'a'.repeat(64) })).toBe(403);
  expect(await statusOf(outside, ...teleTan)).toBe(403);

  await admissions.revoke('hotline', 'Befund hotline');
  expect(await statusOf(hotline, ...teleTan)).toBe(403);
});

test('a start or a command that lacks another service says what to do', async () => {
  const storage = await newStorage();
  const fault = async (...args) => (await befund(args, { storage })).err;

  expect(await fault('serve', 'result')).toContain('"result" is no service');
  expect(await fault('serve', 'warnings')).toContain('set remote.verification');
  expect(
    await fault('serve', 'warnings', '--set', 'remote.verification=https://127.0.0.1:1'),
  ).toContain('befund service add warnings');
  expect(await fault('serve', 'centre', '--set', 'centre.originalLinks=true')).toContain(
    'centre.resultServerUrl',
  );

  const gateway = await serveAlone('gateway', { storage });
  expect(await fault('partner', 'list')).toContain('does not serve results');
  expect(JSON.parse(await gateway.run('jobs', 'run')).map(({ job }) => job)).toContain(
    'gateway-batching',
  );
  expect(readFileSync(gateway.endpoints.ca, 'utf8')).toContain('BEGIN CERTIFICATE');
});
