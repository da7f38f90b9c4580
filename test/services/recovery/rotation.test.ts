import { copyFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LAYOUTS, withDatabases } from '#installation/recovery/databases.ts';
import { changeKeys } from '#installation/recovery/rotation.ts';
import { generateKeys, prefixOf } from '#platform/encryption/keyring.ts';
import { callTheRoll } from '#platform/encryption/roll-call.ts';
import { createTestLink } from '#protocol/index.ts';
import { testClock } from '../../support/clock.ts';
import { startFilled } from '../../support/filled.ts';
import { startNetwork } from '../../support/network.ts';
import { caller, commandOn, noted, rowsOf } from '../../support/recovery.ts';
import { scratchFolder } from '../../support/storage.ts';

const parts = ['results', 'verification'];
const keyFile = ({ dataFolder }) => join(dataFolder, 'keys', 'results.keys');

const change = (step, storage, { names = ['results'], env } = {}) =>
  changeKeys(commandOn(storage, env), { step, names }, caller);

/** The columns in which some value starts as that key's do, declared or not. No hash is as long. */
async function columnsUnder(id, storage) {
  const isSealed = (value) =>
    Buffer.isBuffer(value) && value.length > 32 && value.subarray(0, 3).equals(prefixOf(id));

  const found = Object.entries(await rowsOf(storage)).flatMap(([table, rows]) =>
    rows.flatMap((row) =>
      Object.keys(row).flatMap((column) => (isSealed(row[column]) ? [`${table}.${column}`] : [])),
    ),
  );

  return [...new Set(found)].sort();
}

const DECLARED = Object.entries(LAYOUTS)
  .flatMap(([service, { sealed }]) => sealed.map((one) => `${service}.${one.table}.${one.column}`))
  .sort();

async function upload(partner, count = 1) {
  const links = Array.from({ length: count }, () => createTestLink({ kind: 'antigen' }));
  const results = links.map(({ id }) => ({ id, outcome: 'positive' }));
  await partner.upload({ kind: 'antigen', results });

  return links;
}

const earnsTan = async ({ app }, link) => Boolean(await app.requestTan(await app.register(link)));

test('after a rotation, no value of a filled installation carries the old key', async () => {
  const { network, staff, registered } = await startFilled();
  const { storage } = noted(network);
  expect(await columnsUnder(1, storage)).toEqual(DECLARED);

  for (const step of ['rotate', 'retire']) {
    const outcomes = await change(step, storage, { names: [] });

    expect(outcomes.filter(({ isDone }) => !isDone)).toEqual([]);
  }

  expect(await columnsUnder(1, storage)).toEqual([]);
  expect(await columnsUnder(2, storage)).toEqual(DECLARED);
  expect(readFileSync(keyFile(storage), 'utf8')).toMatch(/^lookup=[\w-]+,2=[\w-]+\n$/);
  expect(readFileSync(`${keyFile(storage)}.before-2`, 'utf8')).toContain(',1=');

  expect((await staff.read(registered)).person.familyName).toBe('Mustermann');
  await (await network.restart()).drain();
});

test('every column of bytes is declared as sealed, or is a keyed hash', async () => {
  const { installation } = await startNetwork({ settings: { 'validation.enabled': true } });
  const HASHES =
    /[._]lookup$|purpose\.proof$|log_entries\.mac$|requests\.(test|token|waiting_for)$/;
  const found = [];

  for (const [service, { db }] of installation.stores) {
    for (const { name, schema, columns } of await db.read.introspection.getTables()) {
      if (schema && schema !== `befund_${service}`) continue;

      const bytes = columns.filter(({ dataType }) => /blob|bytea/i.test(dataType));
      found.push(...bytes.map((column) => `${service}.${name}.${column.name}`));
    }
  }

  expect(found.filter((name) => !HASHES.test(name)).sort()).toEqual(DECLARED);
});

test('results that arrive during a rotation stay readable', async () => {
  const network = noted(await startNetwork({ parts }));
  const partner = await network.partner();
  const links = await upload(partner, 100);

  let isOver = false;
  const rotating = change('rotate', network.storage).finally(() => {
    isOver = true;
  });
  while (!isOver) links.push(...(await upload(partner)));

  expect([...(await rotating), ...(await change('retire', network.storage))]).toMatchObject([
    { text: expect.stringMatching('Key 2 seals') },
    { text: expect.stringMatching('Retired key 1') },
  ]);
  expect(await columnsUnder(1, network.storage)).toEqual([]);

  const later = await network.restart();
  for (const link of [links[0], links.at(-1)]) expect(await earnsTan(later, link)).toBe(true);
});

test('a key seals nothing while a replica lacks it', async ({ skip }) => {
  const network = noted(await startNetwork({ parts }));
  const { storage } = network;
  skip(!storage.database, 'replicas share a PostgreSQL database');

  const second = { ...storage, dataFolder: scratchFolder() };
  cpSync(storage.dataFolder, second.dataFolder, { recursive: true });
  const replica = await startNetwork({ storage: second, parts });
  const partner = await network.partner();

  expect((await change('rotate', storage))[0].text).toMatch('1 of 2 running processes lack key 2');
  expect(await earnsTan(replica, (await upload(partner))[0])).toBe(true);

  copyFileSync(keyFile(storage), keyFile(second));
  expect(await change('rotate', storage)).toMatchObject([{ isDone: true }]);
  expect(await earnsTan(replica, (await upload(partner))[0])).toBe(true);
});

test('keys from the environment rotate over a restart, and retire only when unused', async () => {
  const first = generateKeys();
  let network = noted(await startNetwork({ parts, settings: { 'results.keys': first } }));
  const { storage } = network;
  const [link] = await upload(await network.partner());
  const [old] = (await rowsOf(storage))['results.results'];

  const [{ text }] = await change('rotate', storage, { env: { BEFUND_RESULTS_KEYS: first } });
  const [, entry] = /Append ,(2=\S+) to BEFUND_RESULTS_KEYS/.exec(text);
  const env = { BEFUND_RESULTS_KEYS: `${first},${entry}` };
  const step = async (name) => (await change(name, storage, { env }))[0].text;

  expect(await step('rotate')).toMatch('lack key 2');
  network = await network.restart({ 'results.keys': env.BEFUND_RESULTS_KEYS });
  expect(await step('rotate')).toBe('Key 2 seals. 1 value sealed anew.');

  // As after a rotation that was cut off.
  const { db } = network.installation.stores.get('results');
  await db.write(({ tx }) => tx.updateTable('results').set({ sealed: old.sealed }).execute());
  expect(await step('retire')).toMatch('still need an earlier key: 1');

  await step('reseal');
  expect(await step('retire')).toMatch('Retired key 1');

  await expect(network.restart({ 'results.keys': first })).rejects.toThrow('"2", which is missing');
  network = await network.restart({ 'results.keys': `${first.split(',')[0]},${entry}` });
  expect(await earnsTan(network, link)).toBe(true);
});

test('a process that crashed drops off the roll', async () => {
  const network = noted(await startNetwork({ parts: ['results'] }));
  await network.stop();

  await withDatabases(commandOn(network.storage), async ([{ db }]) => {
    const crashed = { id: 'crashed', fingerprints: '', sealing: 1, called: 0 };
    await db.write(({ tx }) => tx.insertInto('key_holders').values(crashed).execute());

    const clock = testClock();
    expect(await callTheRoll(db, { clock, progress: () => clock.advance(10_000) })).toEqual([]);
    expect(clock.elapsed()).toBe(30_000);
  });
});
