import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createPolicyClient } from '#client/index.ts';
import { sha } from '#protocol/lib/sha.ts';
import { PROFILES } from '#services/policy/profiles/index.ts';
import { befund, befundUp } from '../../support/command.ts';
import { startNetwork } from '../../support/network.ts';
import { policyWith } from '../../support/status.ts';
import { newStorage, scratchFolder } from '../../support/storage.ts';

const clientOf = ({ endpoints }) => createPolicyClient({ url: endpoints.public });
const status = async (url, init) => (await fetch(url, init)).status;

async function reachable({ endpoints }) {
  const answer = await fetch(`${endpoints.public}/version/v1/ticket-courier.js`);

  return answer.headers.get('content-security-policy');
}

test('a fresh installation publishes a policy, offers no renewal and lists nobody', async () => {
  const network = await startNetwork();
  const client = clientOf(network);
  const { policy, etag } = await client.downloadPolicy();

  expect(policy).toEqual({ ...PROFILES['2022-08'], renewal: undefined });
  expect(await client.downloadPolicy(etag)).toBeUndefined();
  expect(await client.downloadAllowList()).toEqual({ providers: [], services: [] });
  expect(await reachable(network)).toBe("default-src 'none'; connect-src 'none'");

  const base = network.endpoints.public;
  expect(await status(`${base}/api/certify/v2/reissue`, { method: 'POST' })).toBe(404);
  expect(await status(`${base}/validation/identity`)).toBe(404);
});

test('a policy outlasts a restart, and offers renewals once they can be had', async () => {
  const network = await startNetwork();
  await network.installation.status.policy.publish(policyWith({ name: 'Winter' }));

  const restarted = await network.restart({ 'reissuing.enabled': true });
  const { policy } = await clientOf(restarted).downloadPolicy();

  expect(policy).toMatchObject({ name: 'Winter', renewal: PROFILES['2022-08'].renewal });
});

test('of policies published at once, apps get the one that is stored', async () => {
  const network = await startNetwork();
  const { policy } = network.installation.status;

  await Promise.all(['A', 'B', 'C', 'D'].map((name) => policy.publish(policyWith({ name }))));

  expect((await clientOf(network).downloadPolicy()).policy.name).toBe(
    (await policy.current()).name,
  );
});

test('the allow list refuses what is insecure, repeated or would widen the content policy', async () => {
  const network = await startNetwork();
  const { policy } = network.installation.status;
  const add = (identityUrl, name = 'Other') => policy.addProvider({ name, identityUrl });

  await add('https://nordbahn.example/identity', 'Nordbahn');

  for (const url of ['http://a.example', 'https://*.example', 'https://a;b', 'a.example', '']) {
    await expect(add(url), url).rejects.toThrow('is not an https URL');
  }

  await expect(add('https://nordbahn.example/identity')).rejects.toThrow('listed with that URL');
  await expect(add('https://a.example', 'Nordbahn')).rejects.toThrow('Remove it first');
  await expect(policy.remove('Other')).rejects.toThrow('is not on the allow list');

  expect(await reachable(network)).toBe("default-src 'none'; connect-src https://nordbahn.example");
});

test('an operator edits the policy and the allow list while the server runs', async () => {
  const storage = await newStorage();
  const server = await befundUp(storage);
  const client = clientOf(server);
  const run = (...args) => befund(args, { storage });
  const [file, keys] = ['policy.json', 'keys'].map((name) => join(scratchFolder(), name));

  const shown = (await run('policy', 'show')).out;
  const edited = `// From Monday\n${shown.replace('"max": 48', '"max": 12')}`;
  writeFileSync(file, Buffer.from(`\uFEFF${edited.replaceAll('\n', '\r\n')}`, 'utf16le'));

  expect((await run('policy', 'publish', file)).status).toBe(0);
  const { policy, etag } = await client.downloadPolicy();
  expect(policy.terms['current rapid test'].ageHours).toEqual({ max: 12 });

  writeFileSync(file, edited.replace('"ageHours"', '"ageHour"'));
  const refused = await run('policy', 'publish', file);

  expect(refused.status).toBe(1);
  expect(refused.err).toMatch(/Line \d+, terms.current PCR test.ageHour: is not a known field/);
  expect(await client.downloadPolicy(etag)).toBeUndefined();

  const identity = 'https://nordbahn.example/identity';
  await run('tickets', 'add-provider', 'Nordbahn', '--identity', identity, '--out', keys);

  const service = ['--url', 'https://check.example:8443/x', '--cert', join(keys, 'cert.pem')];
  await run('tickets', 'add-service', 'Prüfstelle', ...service);

  expect(await client.downloadAllowList()).toMatchObject({
    providers: [sha(identity)],
    services: [{ name: 'Prüfstelle', hostname: 'check.example' }],
  });

  await run('tickets', 'remove', 'Nordbahn');
  expect((await client.downloadAllowList()).providers).toEqual([]);
  expect(await reachable(server)).toMatch(/connect-src https:\/\/check.example:8443$/);
});
