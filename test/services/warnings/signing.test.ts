import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromBinary } from '@bufbuild/protobuf';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { createWarningsClient } from '#client/index.ts';
import { createSignedFileClient } from '#client/wire/signed-files.ts';
import { TemporaryExposureKeyExportSchema } from '#protocol/generated/exposure_keys_pb.ts';
import { SignatureListSchema } from '#protocol/generated/signatures_pb.ts';
import { DEFAULT_RISK_SETTINGS, readSignedFile } from '#protocol/index.ts';
import { days } from '#protocol/lib/time.ts';
import { befund, befundUp } from '../../support/command.ts';
import { send } from '../../support/http.ts';
import { newStorage, scratchFolder } from '../../support/storage.ts';
import { idsOf, K, newReport, startWarnings, W } from '../../support/warnings.ts';

const CONFIG = '/version/v2/app_config_android';
const KEY_LIST = '/version/v1/signing-keys/warnings';
const hasOpenssl = spawnSync('openssl', ['version']).status === 0;

function pinsOf(list) {
  const pins = {
    list,
    load: async () => pins.list,
    save: async (list) => Object.assign(pins, { list }),
  };

  return pins;
}

test.skipIf(!hasOpenssl)('S13: OpenSSL accepts the signature of every kind of file', async () => {
  const { newKey, submit, pass, get, day, hour, publicKeys } = await startWarnings();
  const cwd = scratchFolder();
  const paths = [
    `${K}/DE/date/${day()}/hour/10`,
    `${K}/DE/date/${day()}/hour/11`,
    `${K}/EUR/date/${day()}`,
    `${W}/DE/hour/${hour()}`,
    '/version/v2/app_config_ios',
    CONFIG,
    KEY_LIST,
  ];

  await submit({ keys: [newKey()], checkIns: [newReport()] });
  await pass(days(1));
  writeFileSync(join(cwd, 'key.der'), Buffer.from((await publicKeys())[0], 'base64'));

  function verify(payload, signature) {
    writeFileSync(join(cwd, 'export.bin'), payload);
    writeFileSync(join(cwd, 'signature'), signature);

    const args = 'dgst -sha256 -keyform DER -verify key.der -signature signature export.bin';
    return spawnSync('openssl', args.split(' '), { cwd }).status;
  }

  for (const path of paths) {
    const entries = unzipSync((await get(path)).bytes);
    const { signatures } = fromBinary(SignatureListSchema, entries['export.sig']);

    expect(Object.keys(entries)).toEqual(['export.bin', 'export.sig']);
    expect(signatures).toHaveLength(1);
    expect(verify(entries['export.bin'], signatures[0].signature), path).toBe(0);
    expect(verify(entries['export.bin'].subarray(1), signatures[0].signature), path).toBe(1);
  }
});

test('after a rotation both keys sign, and after retiring only the new one', async () => {
  const { newKey, submit, pass, get, day, service, keyPackage, publicKeys } = await startWarnings();
  const [keys, path] = [[newKey(), newKey()], `DE/date/${day()}/hour/10`];
  await submit({ keys });
  await pass();

  async function signers() {
    const entries = unzipSync((await get(`${K}/${path}`)).bytes);
    const payload = entries['export.bin'].subarray(16);
    const { signatureInfos } = fromBinary(TemporaryExposureKeyExportSchema, payload);
    const { signatures } = fromBinary(SignatureListSchema, entries['export.sig']);

    expect(signatures.map(({ signatureInfo }) => signatureInfo)).toEqual(signatureInfos);
    return signatureInfos.map((info) => `${info.verificationKeyId}/${info.verificationKeyVersion}`);
  }

  const verifyWith = async (key) =>
    readSignedFile((await get(`${K}/${path}`)).bytes, { publicKeys: [key] });

  expect(await signers()).toEqual(['262/v1']);
  await expect(service.files.retire('v1')).rejects.toThrow(/only key in use/);

  await service.files.rotate();
  const [old, fresh] = await publicKeys();
  expect(await signers()).toEqual(['262/v1', '262/v2']);
  expect(await verifyWith(old)).toEqual(await verifyWith(fresh));

  await service.files.retire('v1');
  expect(await signers()).toEqual(['262/v2']);
  expect(idsOf((await keyPackage(path)).keys)).toEqual(idsOf(keys));
  await expect(verifyWith(old)).rejects.toMatchObject({ code: 'signature' });
});

test('a phone follows any number of rotations, and takes no older list or foreign key', async () => {
  const { network, service, get, publicKeys } = await startWarnings();
  const url = network.endpoints.public;
  const pins = pinsOf();
  const phone = createWarningsClient({ url, pins });

  await phone.fetchRiskSettings();
  const oldFiles = { [KEY_LIST]: await get(KEY_LIST), [CONFIG]: await get(CONFIG) };

  for (const version of ['v1', 'v2']) {
    await service.files.rotate();
    await service.files.retire(version);
  }

  expect(await phone.fetchRiskSettings()).toEqual(DEFAULT_RISK_SETTINGS);
  expect(pins.list).toEqual({ serial: 5, publicKeys: await publicKeys() });

  const replay = async (address) => new Response(oldFiles[new URL(address).pathname].bytes);
  const replayed = createWarningsClient({ url, pins, fetch: replay }).fetchRiskSettings();
  await expect(replayed).rejects.toMatchObject({ code: 'signature' });

  const other = await startWarnings();
  const firstPins = pinsOf();
  await createWarningsClient({
    url: other.network.endpoints.public,
    pins: firstPins,
  }).fetchRiskSettings();

  const misled = createWarningsClient({ url, pins: firstPins }).fetchRiskSettings();
  await expect(misled).rejects.toMatchObject({ code: 'signature' });
  expect(firstPins.list.publicKeys).toEqual(await other.publicKeys());
});

test('a phone refuses a package of another hour, a hole, and an index without end', async () => {
  const { network, submit, pass, hour } = await startWarnings();
  const first = hour();

  for (let count = 0; count < 3; count++) {
    await submit({ checkIns: [newReport()] });
    await pass();
  }

  function fetchWith(path, answer) {
    const send = (url, init) => (url.endsWith(path) ? answer(url) : fetch(url, init));

    return createWarningsClient({ url: network.endpoints.public, fetch: send }).fetchWarnings();
  }

  const missing = async () => new Response(null, { status: 404 });
  const swapped = (url) => fetch(url.replace(/\d+$/, first + 1));
  const endless = async () => Response.json({ oldest: 0, latest: first });

  await expect(fetchWith(`/${first}`, swapped)).rejects.toMatchObject({ code: 'bad-answer' });
  await expect(fetchWith('/hour', endless)).rejects.toMatchObject({ code: 'bad-answer' });
  await expect(fetchWith(`/${first + 1}`, missing)).rejects.toMatchObject({ status: 404 });
  expect((await fetchWith(`/${first}`, missing)).reports, 'the oldest may expire').toHaveLength(2);
});

test('publishing replaces a set of files, and leaves unchanged ones their ETag', async () => {
  const { network, service } = await startWarnings();
  const files = createSignedFileClient('warnings', { url: network.endpoints.public });
  const [a, b] = ['a', 'b'].map((name) => `${K}/XX/date/${name}`);
  const publish = (payloads) => service.files.publish(payloads, { replacing: `${K}/XX/` });

  expect(await publish({ [a]: Uint8Array.of(1), [b]: Uint8Array.of(2) })).toBe(2);
  const { etag } = await files.download(a);
  await files.download(b);

  expect(await publish({ [a]: Uint8Array.of(1) })).toBe(1);
  expect(await files.downloadIfChanged(a, etag)).toBeUndefined();
  await expect(files.download(b)).rejects.toMatchObject({ status: 404 });

  await Promise.all([publish({ [a]: Uint8Array.of(3) }), service.files.rotate()]);
  const { bytes } = await send(network.endpoints.public + a, { method: 'GET' });
  const { publicKey } = (await service.files.keys()).active[1];
  expect(await readSignedFile(bytes, { publicKeys: [publicKey] })).toEqual(Uint8Array.of(3));
});

test("the operator's risk settings reach the phone, and faulty ones stop the start", async () => {
  const file = join(scratchFolder(), 'risk.json');
  const own = { checkIn: { high: 15 }, aerosolMinutes: 20 };
  const start = () => startWarnings({ 'warnings.riskSettings': file });

  writeFileSync(file, `\ufeff// Ours\r\n${JSON.stringify(own)}\r\n`, 'utf16le');
  expect(await (await start()).client.fetchRiskSettings()).toEqual({
    ...DEFAULT_RISK_SETTINGS,
    ...own,
  });

  writeFileSync(file, '{ "riskValues": [1], "checkin": {} }');
  await expect(start()).rejects.toThrow(/risk\.json holds no valid .*riskValues.*checkin/);

  writeFileSync(file, '{\n  "maxAgeDays": seven\n}');
  await expect(start()).rejects.toThrow(/line 2 is not JSON/);
});

test('the commands rotate the key of a running server at once', async () => {
  const storage = await newStorage();
  const { endpoints } = await befundUp(storage);
  const run = (...args) => befund(['warnings', ...args], { storage });
  const config = async () => (await send(endpoints.public + CONFIG, { method: 'GET' })).bytes;
  const before = await config();

  const [, fresh] = JSON.parse((await run('key', 'rotate')).out);
  const trust = { publicKeys: [fresh.publicKey] };

  expect(fresh).toMatchObject({
    version: 'v2',
    publicKey: expect.stringMatching(/^-----BEGIN PUB/),
  });
  expect((await readSignedFile(await config(), trust)).length).toBeGreaterThan(100);
  await expect(readSignedFile(before, trust)).rejects.toMatchObject({ code: 'signature' });

  const refused = await run('key', 'retire', 'v3');
  expect([refused.status, refused.err]).toEqual([1, expect.stringContaining('in use: v1, v2')]);
  expect(JSON.parse((await run('status')).out)).toMatchObject({ waitingKeys: 0 });
});
