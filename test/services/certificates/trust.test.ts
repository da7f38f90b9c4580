import { createHash } from 'node:crypto';
import { decode } from 'cborg';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { createCertificateClient } from '#client/index.ts';
import { displayText } from '#protocol/certificates/trust-lists.ts';
import { checkForCountry, readCertificate } from '#protocol/index.ts';
import { after, hours } from '#protocol/lib/time.ts';
import { createIssuer, rule } from '../../support/certificates.ts';
import { send } from '../../support/http.ts';
import { startNetwork } from '../../support/network.ts';

async function start(options) {
  const network = await startNetwork(options);
  const url = network.endpoints.public;
  const get = (path, headers) => send(`${url}/version/v1/${path}`, { method: 'GET', headers });

  return {
    network,
    url,
    get,
    trust: network.installation.certificates.trust,
    phone: createCertificateClient({ url }),
    payloadOf: async (path) => Buffer.from(unzipSync((await get(path)).bytes)['export.bin']),
  };
}

test('a fresh installation serves every file, signed and with an ETag (S13)', async () => {
  const { get, phone } = await start();

  for (const path of [
    'ehn-dgc/dscs',
    ...['de', 'en', 'bg', 'pl', 'ro', 'tr', 'uk'].map(
      (language) => `ehn-dgc/${language}/value-sets`,
    ),
    'ehn-dgc/onboarded-countries',
    'ehn-dgc/acceptance-rules',
    'ehn-dgc/invalidation-rules',
    'booster-notification-rules',
    'dcc-rl/kid',
    'dcc-rl/all',
  ]) {
    const { bytes, headers } = await get(path);

    expect(Object.keys(unzipSync(bytes)).sort(), path).toEqual(['export.bin', 'export.sig']);
    expect((await get(path, { 'if-none-match': headers.etag })).status).toBe(304);
  }

  const lists = await phone.downloadTrustLists({ language: 'fr' });
  expect(lists.signers).toHaveLength(1);
  expect(lists.countries).toContain('AT');
  expect(lists.acceptanceRules).toEqual([]);
  expect(displayText(lists, 'tr', '260415000')).toBe('Not detected');
  expect(displayText(lists, 'mp', 'constructor')).toBe('constructor');
});

test("the files have the original's layout", async () => {
  const { network, get, trust, payloadOf } = await start();
  const hexOf = async (path) => (await payloadOf(path)).toString('hex');

  const der = Buffer.from(network.installation.certificates.signerCertificate);
  const ownKid = createHash('sha256').update(der).digest('hex').slice(0, 16);
  expect(await hexOf('ehn-dgc/dscs')).toMatch(
    new RegExp(`^0a....0a08${ownKid}12....${der.toString('hex')}$`),
  );

  const covid = Buffer.from('\x22\x17\x0a\x15\x0a\x09840539006\x12\x08COVID-19');
  expect((await payloadOf('ehn-dgc/en/value-sets')).includes(covid)).toBe(true);

  await trust.addRules([rule({ Country: 'GB' })]);
  expect(decode(await payloadOf('ehn-dgc/acceptance-rules'))).toEqual([rule({ Country: 'GB' })]);
  expect(decode(await payloadOf('ehn-dgc/onboarded-countries'))).toContain('GB');

  const [kid, hash] = ['11'.repeat(8), `abcd${'00'.repeat(14)}`];
  await trust.addRevocations([{ kid, type: '0b', hash, expiresAt: new Date('2060-01-01') }]);

  expect(await hexOf('dcc-rl/kid')).toBe(`0a0d0a08${kid}12010b`);
  expect(await hexOf(`dcc-rl/${kid}0b`)).toBe('0a060a01ab1201cd');
  expect(await hexOf(`dcc-rl/${kid}0b/ab/cd/chunk`)).toBe(`0a10${hash}`);

  await trust.remove('revocations', [Buffer.from(kid, 'hex').toString('base64')]);
  expect((await get(`dcc-rl/${kid}0b/ab/cd/chunk`)).status).toBe(404);
});

test('a phone downloads only what changed, and notices a new language', async () => {
  const { url, trust } = await start();
  let loaded = [];

  const phone = createCertificateClient({
    url,
    async fetch(address, init) {
      const response = await fetch(address, init);
      if (response.status === 200) loaded.push(address.replace(/.*v1\//, ''));

      return response;
    },
  });

  const previous = JSON.parse(JSON.stringify(await phone.downloadTrustLists()));
  await trust.addRules([rule({ Type: 'Invalidation' })]);

  loaded = [];
  const lists = await phone.downloadTrustLists({ language: 'de-DE', previous });

  expect(loaded.sort()).toEqual(['ehn-dgc/de/value-sets', 'ehn-dgc/invalidation-rules']);
  expect(lists).toMatchObject({
    signers: previous.signers,
    invalidationRules: [{ Type: 'Invalidation' }],
  });
  expect(displayText(lists, 'tr', '260415000')).toBe('Nicht nachgewiesen');
  expect(displayText(lists, 'mp', 'EU/1/20/1528')).toBe('Comirnaty');
});

test('a list that was changed on its way is refused (S13)', async () => {
  const { url } = await start();

  const phone = createCertificateClient({
    url,
    async fetch(address, init) {
      const response = await fetch(address, init);
      if (!address.endsWith('/dscs')) return response;

      const parts = unzipSync(new Uint8Array(await response.arrayBuffer()));
      return new Response(zipSync({ ...parts, 'export.bin': new Uint8Array(0) }));
    },
  });

  await expect(phone.downloadTrustLists()).rejects.toMatchObject({ code: 'signature' });
});

test('changes made at the same time are all published', async () => {
  const { trust, phone } = await start();
  const rules = [1, 2, 3, 4, 5].map((number) => rule({ Identifier: `GR-DE-000${number}` }));

  await Promise.all(rules.map((one) => trust.addRules([one])));
  expect((await phone.downloadTrustLists()).acceptanceRules).toEqual(rules);
});

test('training rules tell countries apart, and no real installation has them', async () => {
  const { trust, phone } = await start({ settings: { demo: true } });
  const issuer = await createIssuer();
  await trust.addSigners([issuer.certificate]);

  const lists = await phone.downloadTrustLists();
  const resultOf = async (type, country, later, entry) => {
    const certificate = readCertificate(await issuer.mint(type, { entry }));
    const at = after(new Date(), hours(later));

    return (await checkForCountry(certificate, lists, { country, at })).result;
  };

  expect(await resultOf('test', 'DE', 30)).toBe('passed');
  expect(await resultOf('test', 'AT', 30)).toBe('failed');
  expect(await resultOf('vaccination', 'DE', 0)).toBe('passed');
  expect(await resultOf('vaccination', 'DE', 0, { dn: 1 })).toBe('failed');
  expect(await resultOf('recovery', 'DE', 24 * 60)).toBe('failed');
  expect(await resultOf('recovery', 'AT', 24 * 60)).toBe('passed');

  const { endpoints } = await startNetwork();
  const real = await createCertificateClient({ url: endpoints.public }).downloadTrustLists();
  expect(real.acceptanceRules).toEqual([]);
});
