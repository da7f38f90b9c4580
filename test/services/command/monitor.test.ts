import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from 'node:tls';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openListener } from '#installation/listeners/listeners.ts';
import { openAuthority } from '#platform/tls/authority.ts';
import { createTestLink } from '#protocol/index.ts';
import { days } from '#protocol/lib/time.ts';
import { send } from '../../support/http.ts';
import { startNetwork } from '../../support/network.ts';
import { openDatabase, scratchFolder } from '../../support/storage.ts';

const get = (url, tls) => send(url, { method: 'GET', tls });

test('metrics count requests by route and job runs, and hold no id, token or address (S1)', async () => {
  const network = await startNetwork();
  const { endpoints, app } = network;
  const link = createTestLink({ kind: 'antigen' });
  const { token } = await app.register(link);

  await get(`${endpoints.public}/${token}`);
  await network.drain();
  const { text } = await get(`${endpoints.monitor}/metrics`);

  expect(text).toContain(
    'befund_request_seconds_count{listener="public",route="POST /version/v1/registrationToken",status="201"} 1',
  );
  expect(text).toContain('route="unknown",status="404"');
  expect(text).toContain('befund_job_runs_total{name="results-retention",outcome="done"} 1');
  for (const secret of [token, link.registrationKey, '127.0.0.1'])
    expect(text).not.toContain(secret);

  for (const port of ['portal', 'public'])
    expect((await get(`${endpoints[port]}/metrics`)).status).toBe(404);
});

test('a process is not ready while a database fails, and still alive', async () => {
  const { endpoints, storage } = await startNetwork();
  expect((await get(`${endpoints.monitor}/ready`)).status).toBe(200);

  const db = await openDatabase(storage, 'results');
  await db.write(({ tx }) => tx.schema.dropTable('migrations').execute());

  expect(await get(`${endpoints.monitor}/ready`)).toMatchObject({
    status: 503,
    body: { databases: { results: false, centre: true } },
  });
  expect((await get(`${endpoints.monitor}/health`)).status).toBe(200);
});

test("portal and app take the operator's certificate, and its renewal without a restart", async () => {
  const file = join(scratchFolder(), 'tls.pem');

  async function renew() {
    const authority = await openAuthority(scratchFolder());
    const { cert, key } = await authority.issueServer(['127.0.0.1']);
    writeFileSync(file, cert + key);

    return { ca: authority.cert };
  }

  const first = await renew();
  const { endpoints, installation } = await startNetwork({
    settings: { 'https.cert': file, demo: true },
  });
  const [body] = await installation.centre.provideTraining();

  const signedIn = await send(`${endpoints.portal}/api/session`, { body, tls: first });
  expect(signedIn.headers['set-cookie'][0]).toMatch(/HttpOnly; Secure; SameSite=Strict/);
  expect((await get(endpoints.public, first)).headers['strict-transport-security']).toBeDefined();

  const second = await renew();
  await expect
    .poll(() => get(endpoints.public, second).then(({ status }) => status, String))
    .toBe(200);
});

test('a mutual-TLS port renews its own certificate every day, and keeps its rules', async () => {
  const { installation } = await startNetwork({ parts: ['gateway'] });

  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());

  const { url, close } = await openListener(installation, 'gateway');
  onTestFinished(close);

  async function serialNumber(options) {
    const { hostname: host, port } = new URL(url);
    const socket = connect({ host, port, ca: installation.authority.cert, ...options });
    await once(socket, 'secureConnect');

    const { serialNumber } = socket.getPeerCertificate();
    socket.destroy();
    return serialNumber;
  }

  const first = await serialNumber();
  vi.advanceTimersByTime(days(1));
  vi.useRealTimers();

  await expect.poll(() => serialNumber()).not.toBe(first);
  await expect(serialNumber({ maxVersion: 'TLSv1.2' })).rejects.toThrow(/protocol version/);
});

test('a certificate without its key stops the start, and a trial needs neither', async () => {
  const { certFile } = await openAuthority(scratchFolder());
  await expect(startNetwork({ settings: { 'https.cert': certFile } })).rejects.toThrow('https.key');

  const { endpoints, installation } = await startNetwork({ settings: { 'https.trial': true } });
  expect(endpoints.public).toMatch(/^https:/);
  expect((await get(endpoints.public, { ca: installation.authority.cert })).status).toBe(200);
});
