import { X509Certificate } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createFederationClient } from '#client/index.ts';
import { encodeKeyBatch, keyBatchBytesToSign } from '#protocol/index.ts';
import { befund, befundUp, certificateIn } from '../../support/command.ts';
import { keysOf, PROTOBUF } from '../../support/federation.ts';
import { send } from '../../support/http.ts';
import { hasOpenSsl, openSslIdentity, openSslSignature, openssl } from '../../support/openssl.ts';
import { newStorage, scratchFolder } from '../../support/storage.ts';

const failure = (text) => ({ status: 1, err: expect.stringContaining(text) });

test('countries are added, listed and revoked while the server runs', async () => {
  const storage = await newStorage();
  const { endpoints } = await befundUp(storage);
  const gateway = (...args) => befund(['gateway', ...args], { storage });

  const folder = scratchFolder();
  const file = (name) => readFileSync(join(folder, name));
  expect(await gateway('add-country', 'de', '--out', folder)).toMatchObject({ status: 0 });

  expect(readdirSync(folder).sort()).toEqual(
    ['anchor', 'ca', 'cert', 'key', 'signing-cert', 'signing-key'].map((name) => `${name}.pem`),
  );
  expect(statSync(join(folder, 'signing-key.pem')).mode & 0o077).toBe(0);

  const client = createFederationClient({
    url: endpoints.gateway.replace('127.0.0.1', 'localhost'),
    ...certificateIn(folder),
    signing: { cert: file('signing-cert.pem'), key: file('signing-key.pem') },
    anchor: file('anchor.pem'),
  });
  onTestFinished(client.close);
  expect(await client.upload(keysOf('DE'))).toEqual({ stored: true, duplicates: [] });

  expect(await gateway('add-country', 'FR', '--out', folder)).toMatchObject(failure('exists'));
  expect(await gateway('revoke', 'FR')).toMatchObject(failure('FR has no certificate'));
  expect(await gateway('revoke', 'DE')).toMatchObject({ status: 0, out: 'DE is shut out.\n' });

  await expect(client.upload(keysOf('DE'))).rejects.toMatchObject({ status: 403 });
  expect((await gateway('list')).out).toMatch(/^DE +authentication +revoked/m);
  expect((await gateway('log', '--country', 'DE')).out).toMatch(
    /POST \/diagnosiskeys\/upload +201/,
  );
});

test.skipIf(!hasOpenSsl)(
  "with the anchor's key on another machine, entries are signed there and imported (G1)",
  async () => {
    const [offline, storage] = [scratchFolder(), await newStorage()];
    const env = { BEFUND_ANCHOR_PASSPHRASE: 'correct horse' };
    const entries = join(offline, 'fr.json');

    const client = openSslIdentity('/C=FR/CN=Back end');
    const signing = openSslIdentity('/C=FR/CN=Signer', 'RSA-3072');
    writeFileSync(join(offline, 'signing.der'), new X509Certificate(signing.cert).raw);

    const own = ['--cert', client.certFile, '--signing-cert', join(offline, 'signing.der')];
    const sign = (options) =>
      befund(['gateway', 'sign', 'FR', ...own, '--anchor', offline, '--out', entries], options);

    await befund(['gateway', 'new-anchor', '--out', offline], { env });
    expect(await sign()).toMatchObject(failure('passphrase is missing or wrong'));
    expect(await sign({ env })).toMatchObject({ status: 0 });

    const anchor = `gateway.anchor=${join(offline, 'anchor.pem')}`;
    const { endpoints } = await befundUp(storage, ['--set', anchor]);
    const gateway = (...args) => befund(['gateway', ...args], { storage });

    const forged = join(offline, 'forged.json');
    writeFileSync(forged, readFileSync(entries, 'utf8').replace('"signing"', '"authentication"'));

    expect(await gateway('add-country', 'FR', '--out', offline)).toMatchObject(
      failure('elsewhere'),
    );
    expect(await gateway('import', forged)).toMatchObject(failure('not signed by'));
    expect(JSON.parse((await gateway('list', '--json')).out)).toEqual([]);
    expect(await gateway('import', entries)).toMatchObject({ status: 0 });

    const keys = keysOf('FR', 2);
    const { status } = await send(`${endpoints.gateway}/diagnosiskeys/upload`, {
      tls: { cert: client.cert, key: client.key, ca: readFileSync(endpoints.ca) },
      body: encodeKeyBatch(keys),
      headers: {
        'content-type': PROTOBUF,
        batchTag: 'one',
        batchSignature: openSslSignature(keyBatchBytesToSign(keys), signing),
      },
    });

    expect(status).toBe(201);
    expect(existsSync(join(storage.dataFolder, 'keys', 'gateway-anchor.pem'))).toBe(false);
  },
);

test.skipIf(!hasOpenSsl)("a country's own certificates are checked, and admitted", async () => {
  const storage = await newStorage();
  await befundUp(storage);

  const out = scratchFolder();
  const good = openSslIdentity('/C=FR/CN=Good');
  const add = (...own) =>
    befund(['gateway', 'add-country', 'FR', '--out', out, ...own], { storage });
  const withSigning = (file) => add('--cert', good.certFile, '--signing-cert', file);

  const weak = openSslIdentity('/C=FR/CN=Weak', 'RSA-2048');
  const foreign = openSslIdentity('/C=DE/CN=Foreign');

  expect(await withSigning(weak.certFile)).toMatchObject(failure('RSA key of 3072 bits'));
  expect(await withSigning(foreign.certFile)).toMatchObject(failure('must have C=FR'));
  expect(await withSigning(good.keyFile)).toMatchObject(failure('holds no certificate'));

  const saved = join(good.folder, 'from-a-mail.pem');
  writeFileSync(saved, `\ufeff${good.cert.replaceAll('\n', ' \r\n\r\n  ')}`, 'utf16le');

  expect(await withSigning(saved)).toMatchObject({ status: 0 });
  expect(readdirSync(out).sort()).toEqual(['anchor.pem', 'ca.pem']);
});

test.skipIf(!hasOpenSsl)("an RSA anchor signs with its certificate's own hash", async () => {
  const { folder, cert, key, keyFile } = openSslIdentity('/CN=Anchor', 'RSA-3072', ['-sha512']);
  const [out, signature] = [join(folder, 'fr.json'), join(folder, 'signature')];
  writeFileSync(join(folder, 'anchor.pem'), cert);
  writeFileSync(join(folder, 'anchor-key.pem'), key);

  const { certFile } = openSslIdentity('/C=FR/CN=Back end');
  await befund(['gateway', 'sign', 'FR', '--cert', certFile, '--anchor', folder, '--out', out]);

  const [entry] = JSON.parse(readFileSync(out, 'utf8')).entries;
  writeFileSync(signature, Buffer.from(entry.certificateSignature, 'base64'));

  const args = ['dgst', '-sha512', '-prverify', keyFile, '-signature', signature];
  expect(openssl(args, entry.certificate).toString()).toContain('Verified OK');
});
