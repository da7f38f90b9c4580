import { X509Certificate } from 'node:crypto';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { thumbprintOf } from '#client/federation/certificates.ts';
import { days, minutes } from '#protocol/lib/time.ts';
import { dateOf, hexOf, startGateway, tagOf } from '../../support/federation.ts';
import { send } from '../../support/http.ts';
import { foundIn, openDatabase, replicaFolder } from '../../support/storage.ts';

const thumbprint = ({ cert }) => thumbprintOf(new X509Certificate(cert));
const statusOf = async (country, more) => (await country.request('GET', '/callback', more)).status;

async function table(gateway) {
  const db = await openDatabase(gateway.storage, 'gateway');
  const read = () => db.read.selectFrom('certificates').selectAll().execute();
  const replace = (rows) =>
    db.write(async ({ tx }) => {
      await tx.deleteFrom('certificates').execute();
      await tx.insertInto('certificates').values(rows).execute();
    });

  return { rows: await read(), read, replace };
}

test('only listed back ends connect, and only with TLS 1.3 (G1)', async () => {
  const gateway = await startGateway();
  const de = await gateway.country('DE');
  const { ca } = de.tls;
  const { client: unlisted } = await gateway.installation.authority.issueCountry('DE');
  const { tls: partner } = await gateway.partner();
  const headers = { 'x-ssl-client-sha256': thumbprint(de.tls), 'x-ssl-client-dn': 'C=DE' };

  expect(await statusOf(de)).toBe(200);

  for (const identity of [{}, unlisted, partner, de.signing]) {
    expect(await statusOf(de, { tls: { ...identity, ca }, headers })).toBe(403);
  }

  await expect(statusOf(de, { tls: { ...de.tls, maxVersion: 'TLSv1.2' } })).rejects.toThrow(
    /protocol version/,
  );

  gateway.clock.advance(days(731));
  expect(await statusOf(de)).toBe(403);
  expect((await gateway.service.certificates())[0].status).toBe('expired');
});

test('each route says in its description whether it needs a certificate', async () => {
  const { endpoints, installation } = await startGateway();
  const get = (path, method) =>
    send(endpoints.gateway + path, { method, tls: { ca: installation.authority.cert } });
  const { paths } = (await get('/openapi.json', 'GET')).body;

  expect(Object.keys(paths)).toHaveLength(6);

  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { security }] of Object.entries(methods)) {
      const { status } = await get(path.replace(/\{\w+\}/g, 'x'), method.toUpperCase());

      expect(status, `${method} ${path}`).toBe(security ? 403 : 200);
    }
  }
});

test('a row that was altered in the database admits no one', async () => {
  const gateway = await startGateway();
  const de = await gateway.country('DE');
  const { client: stranger } = await gateway.installation.authority.issueCountry('DE');
  const { rows, replace } = await table(gateway);
  const [client, signing] = ['authentication', 'signing'].map((purpose) =>
    rows.find((row) => row.purpose === purpose),
  );

  const alterations = [
    [de.tls, { ...client, country: 'FR' }],
    [de.tls, { ...client, certificate: client.certificate.replaceAll('\n', '\r\n') }],
    [de.tls, { ...client, entry_signature: client.certificate_signature }],
    [de.signing, { ...signing, purpose: 'authentication' }],
    [stranger, { ...client, thumbprint: thumbprint(stranger) }],
    [stranger, { ...client, thumbprint: thumbprint(stranger), certificate: stranger.cert }],
  ];

  for (const [identity, row] of alterations) {
    await replace([row]);

    expect(await statusOf(de, { tls: { ...identity, ca: de.tls.ca } })).toBe(403);
    expect(await gateway.service.certificates()).toMatchObject([{ status: 'unsigned' }]);
  }

  await replace(rows);
  expect(await statusOf(de)).toBe(200);
});

test('a revocation holds on an open connection, and neither old rows nor old entries undo it', async () => {
  const gateway = await startGateway();
  const de = await gateway.country('DE');
  const client = de.client();
  const { rows, read, replace } = await table(gateway);

  await client.subscriptions();
  await gateway.service.revoke('DE');
  await expect(client.subscriptions()).rejects.toMatchObject({ status: 403 });

  const revoked = await read();
  await replace(rows);
  expect(await statusOf(de)).toBe(403);
  await expect(gateway.service.admit(de.entries)).rejects.toThrow('was revoked');

  // As on a replica with a data folder of its own.
  await replace(revoked);
  rmSync(join(gateway.storage.dataFolder, 'revoked'), { recursive: true });
  expect(await statusOf(de)).toBe(403);
  await expect(gateway.service.admit(de.entries)).rejects.toThrow('was revoked');
});

test('a country changes certificates without a gap, and its earlier batches still verify', async () => {
  const gateway = await startGateway();
  const [old, fr] = [await gateway.country('DE'), await gateway.country('FR')];
  const renewed = await gateway.country('DE');

  await old.upload(old.keys(1));
  await gateway.service.revoke('DE', thumbprint(old.signing));

  expect((await old.upload(old.keys(1))).status).toBe(400);
  expect((await renewed.upload(old.keys(1))).status).toBe(201);

  await gateway.work();
  expect((await fr.client().download({ since: dateOf(gateway.clock) })).keys).toHaveLength(2);
});

test('thumbprints that start with 00 work', async () => {
  const gateway = await startGateway();
  const found = {};

  while (!found.client || !found.signing) {
    const made = await gateway.installation.authority.issueCountry('DE');

    for (const [role, identity] of Object.entries(made)) {
      if (thumbprint(identity).startsWith('00')) found[role] = identity;
    }
  }

  const de = await gateway.country('DE', found);
  expect((await de.upload(de.keys(1))).status).toBe(201);
  await gateway.work();

  const path = `/audit/download/${dateOf(gateway.clock)}/${tagOf(gateway.clock, 1)}`;
  expect((await de.request('GET', path)).body[0].uploaderThumbprint).toMatch(/^00[0-9a-f]{62}$/);
});

test("a load balancer's headers count when the operator names that balancer", async () => {
  const gateway = await startGateway({ settings: { 'gateway.balancers': '127.0.0.1' } });
  const de = await gateway.country('DE');
  const hex = thumbprint(de.tls);
  const base64 = Buffer.from(hex, 'hex').toString('base64');
  const via = (hash, subject) =>
    statusOf(de, { headers: { 'X-SSL-Client-SHA256': hash, 'X-SSL-Client-DN': subject } });

  expect(await via(hex, 'C=DE')).toBe(200);
  expect(await via(hex.toUpperCase(), 'CN=a\\,C=FR, O="b,C=FR", C=DE, C=FR')).toBe(200);
  expect(await via(base64, 'CN=a,C=DE')).toBe(200);
  expect(await via(encodeURIComponent(base64), encodeURIComponent('CN=a b,C=DE'))).toBe(200);

  expect(await via(hex, 'C=FR')).toBe(403);
  expect(await via('0'.repeat(64), 'C=DE')).toBe(403);
  expect(await via(hex, 'CN=a,DC=DE')).toBe(400);
  expect(await statusOf(de)).toBe(403);

  const { endpoints } = await gateway.restart({ 'gateway.balancers': '127.0.0.2' });
  const headers = { 'x-ssl-client-sha256': hex, 'x-ssl-client-dn': 'C=DE' };
  const direct = await send(`${endpoints.gateway}/diagnosiskeys/callback`, {
    method: 'GET',
    headers: { ...headers, 'x-forwarded-for': '127.0.0.2' },
  });

  expect([direct.status, direct.headers['befund-error']]).toEqual([403, 'no-balancer']);
});

test('requests and changes to the list are logged for 90 days, without keys or addresses (G7)', async () => {
  const gateway = await startGateway();
  const { clock, service } = gateway;
  const de = await gateway.country('DE');
  const keys = de.keys(1);
  const events = () => service.events({ limit: 100 });

  await de.upload(keys, { headers: { batchTag: 'first' } });
  await de.download('1999-01-01');
  await service.revoke('DE', thumbprint(de.tls));
  clock.advance(minutes(1));
  await Promise.all([statusOf(de), statusOf(de), statusOf(de)]);
  clock.advance(1);
  await de.request('GET', '/Erika');

  expect(await events()).toMatchObject([
    { country: 'DE', action: 'admit authentication', subject: thumbprint(de.tls) },
    { country: 'DE', action: 'admit signing' },
    { country: 'DE', action: 'POST /diagnosiskeys/upload', status: 201, subject: 'first' },
    { country: 'DE', action: 'GET /diagnosiskeys/download/:date', status: 410 },
    { country: 'DE', action: 'revoke authentication', subject: thumbprint(de.tls) },
    { country: undefined, status: 403, count: 3 },
    { action: 'unknown route', status: 404 },
  ]);

  const written = Buffer.from(JSON.stringify(await events()) + gateway.logs.join(''));
  expect(foundIn(written, [...hexOf(keys), '127.0.0.1', 'Erika'])).toEqual([]);

  clock.advance(days(90) - 1);
  await gateway.work();
  expect(await events()).toMatchObject([{ action: 'unknown route' }]);
});

test('a replica with a copy of the keys knows a country that is admitted later', async () => {
  const first = await startGateway();
  const dataFolder = replicaFolder(first.storage);

  // On SQLite, the databases lie in the data folder.
  if (!first.storage.database) {
    symlinkSync(join(first.storage.dataFolder, 'databases'), join(dataFolder, 'databases'));
  }

  const replica = await startGateway({
    storage: { ...first.storage, dataFolder },
    clock: first.clock,
  });
  const de = await first.country('DE');

  expect(await de.client({ url: replica.endpoints.gateway }).upload(de.keys(1))).toMatchObject({
    stored: true,
  });
});
