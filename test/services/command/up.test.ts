import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createAppClient, createPartnerClient } from '#client/index.ts';
import { createTestLink } from '#protocol/index.ts';
import { befund, befundUp, certificateIn } from '../../support/command.ts';
import { send } from '../../support/http.ts';
import { atWork, portalClient } from '../../support/portal.ts';
import { newStorage, scratchFolder } from '../../support/storage.ts';

async function addPartner(storage, name = 'Labor Nord') {
  const folder = scratchFolder();
  const added = await befund(['partner', 'add', name, '--out', folder], { storage });

  return { ...added, folder };
}

test('the first start creates everything, prints the link for the first admin, and stops cleanly', async () => {
  const storage = await newStorage();
  const { endpoints, printed, kill } = await befundUp(storage);

  expect(printed.out).toContain(`${endpoints.portal}/join#`);
  expect(readFileSync(endpoints.ca, 'utf8')).toMatch(/^-----BEGIN CERTIFICATE/);
  expect(statSync(join(storage.dataFolder, 'keys', 'results.keys')).mode & 0o077).toBe(0);

  for (const url of [endpoints.portal, `${endpoints.public}/s?v=1`]) {
    const page = await send(url, { method: 'GET' });

    expect(page.text).toContain('<div id="root">');
    expect(page.headers['content-security-policy']).toContain("default-src 'self'");
  }

  expect(await kill('SIGTERM')).toBe(0);
  expect(JSON.parse(printed.err.trim().split('\n').at(-1))).toMatchObject({
    level: 'info',
    msg: 'stopped',
  });
  expect(existsSync(join(storage.dataFolder, 'endpoints.json'))).toBe(false);
});

test('partners are added, listed and revoked while the server runs', async () => {
  const storage = await newStorage();
  const { endpoints } = await befundUp(storage);
  const { folder } = await addPartner(storage);

  const url = endpoints.partner.replace('127.0.0.1', 'localhost');
  const partner = createPartnerClient({ url, ...certificateIn(folder) });
  const read = () => partner.read({ kind: 'antigen', id: 'a'.repeat(64) }).finally(partner.close);
  expect(await read()).toEqual({ outcome: 'pending' });

  const again = await addPartner(storage);
  expect([again.status, again.err]).toEqual([
    1,
    'There is already a partner named "Labor Nord".\n',
  ]);
  expect(existsSync(join(again.folder, 'key.pem'))).toBe(false);

  await befund(['partner', 'revoke', 'Labor Nord'], { storage });
  await expect(read()).rejects.toMatchObject({ status: 403 });
  expect((await befund(['partner', 'list'], { storage })).out).toMatch(/Labor Nord +revoked/);
});

test('jobs run beside the server and without it', async () => {
  const storage = await newStorage();
  const { kill } = await befundUp(storage);
  const run = async () => JSON.parse((await befund(['jobs', 'run'], { storage })).out);
  const report = { job: 'results-retention', counts: { redeemed: 0, deleted: 0 } };

  expect(await run()).toContainEqual(report);
  await kill('SIGINT');
  expect(await run()).toContainEqual(report);
});

test('a start that cannot work names the cause', async () => {
  const storage = await newStorage();
  const { endpoints, kill } = await befundUp(storage);
  const faultOf = async (args, env) => {
    const { status, err } = await befund(['up', '--port', '0', ...args], { storage, env });

    expect([status, err.includes('    at ')]).toEqual([1, false]);
    return err;
  };

  expect(await faultOf(['--port', `${new URL(endpoints.partner).port - 2}`])).toMatch(/in use/);
  await kill('SIGTERM');

  const { out: keys } = await befund(['keys', 'new']);
  expect(await faultOf([], { BEFUND_RESULTS_KEYS: keys })).toMatch(
    /results database: it was written with another key/,
  );

  const otherEngine = { BEFUND_DATABASE: storage.database ? '' : 'postgres://127.0.0.1:1/none' };
  expect(await faultOf([], otherEngine)).toMatch(/keeps its data in/);

  rmSync(join(storage.dataFolder, 'keys', 'centre.keys'));
  expect(await faultOf([])).toMatch(/keys are missing/);

  writeFileSync(
    join(storage.dataFolder, 'settings.json'),
    '{ "results": { "redeemAfterDays": 0 } }',
  );
  expect(await faultOf([])).toMatch(
    /results.redeemAfterDays \(from .*settings.json\) must be a whole number/,
  );
});

test.each(['SIGKILL', 'SIGTERM'])(
  '%s during uploads loses no acknowledged result',
  async (signal) => {
    const storage = await newStorage();
    const first = await befundUp(storage);
    const tls = certificateIn((await addPartner(storage)).folder);
    const acknowledged = [];
    let stopping;

    async function uploadUntilItEnds() {
      const partner = createPartnerClient({ url: first.endpoints.partner, ...tls });

      for (let count = 0; count < 2000; count++) {
        const { id } = createTestLink({ kind: 'antigen' });
        await partner.upload({ kind: 'antigen', results: [{ id, outcome: 'positive' }] });

        if (acknowledged.push(id) >= 300) stopping ??= first.kill(signal);
      }
    }

    const senders = await Promise.allSettled(Array.from({ length: 8 }, uploadUntilItEnds));
    expect(senders.map(({ status }) => status)).not.toContain('fulfilled');
    expect(await stopping).toBe(signal === 'SIGTERM' ? 0 : null);

    const partner = createPartnerClient({
      url: (await befundUp(storage)).endpoints.partner,
      ...tls,
    });
    const outcomes = await Promise.all(
      acknowledged.map((id) => partner.read({ kind: 'antigen', id })),
    );
    partner.close();

    expect(outcomes.filter(({ outcome }) => outcome !== 'positive')).toEqual([]);
  },
);

test('results saved just before a kill -9 reach their phones after the next start', async () => {
  const storage = await newStorage();
  const first = await befundUp(storage, ['--demo']);
  await expect.poll(() => first.printed.out).toContain('lab@');
  const [, email, password] = /(lead@\S+) +(\S+)/.exec(first.printed.out);

  const client = portalClient(first);
  await client.call('POST /api/session', { body: { email, password } });
  const staff = await atWork(client);

  const tests = await Promise.all(Array.from({ length: 20 }, () => staff.register()));
  await Promise.all(tests.map((registered) => staff.save(registered, 'negative')));
  await first.kill('SIGKILL');

  const app = createAppClient({ url: (await befundUp(storage, ['--demo'])).endpoints.public });

  for (const { code } of tests) {
    const registration = await app.register(code);
    await expect
      .poll(() => app.fetchResult(registration), { timeout: 60_000, interval: 250 })
      .toMatchObject({ outcome: 'negative' });
  }
});
