import { decodeJwt } from 'jose';
import { expect, test } from 'vitest';
import { createPolicyClient, startTicketCheck } from '#client/index.ts';
import { readCertificate } from '#protocol/certificates/read.ts';
import { minutes } from '#protocol/lib/time.ts';
import { readTicketCode } from '#protocol/tickets/code.ts';
import { createIssuer, rule } from '../../support/certificates.ts';
import { send } from '../../support/http.ts';
import { startNetwork } from '../../support/network.ts';
import {
  daysAgo,
  inEveryLanguage,
  policyWith,
  startRailway,
  trustedIssuer,
} from '../../support/status.ts';
import { foundIn, openDatabase, storedBytes } from '../../support/storage.ts';

async function start() {
  const network = await startNetwork({ settings: { 'validation.enabled': true } });
  const railway = await startRailway(network);
  const base = `${network.endpoints.public}/validation`;

  async function begin(code, options) {
    const allowList = await createPolicyClient({
      url: network.endpoints.public,
    }).downloadAllowList();

    return startTicketCheck(readTicketCode(code), { allowList, ...options });
  }

  /** A wallet's whole part, for a new booking. */
  async function check(text, { booking: changes, ...options } = {}) {
    const { booking, code } = await railway.book(changes);
    const { submit } = await (await begin(code, options)).requestConditions();

    return { booking, submit, verdict: await submit(text) };
  }

  /** A provider's bare call. */
  async function call(route, subject, { signer = railway.signer, claims, ...options } = {}) {
    const url = `${base}/${route}/${subject}`;
    const token = await signer.sign({ sub: subject, aud: url, ...claims }, '1 day');
    const method = { initialize: 'PUT', status: 'GET' }[route];

    return send(url, { method, headers: { authorization: `Bearer ${token}` }, ...options });
  }

  return { network, railway, base, begin, check, call, mint: (await trustedIssuer(network)).mint };
}

/** A network on which `change` alters the text of the answers from one path. */
const altering = (path, change) => async (url, init) => {
  const answer = await fetch(url, init);

  return url.includes(path) ? new Response(await change(await answer.text()), answer) : answer;
};

test('a good certificate passes, the provider is called back, and nothing of it is kept', async () => {
  const { network, check, call, mint } = await start();
  const text = await mint('vaccination');
  const { booking, verdict } = await check(text);

  expect(verdict).toEqual({ result: 'OK', results: [] });
  await network.drain();
  expect(booking.result).toBe('OK');

  const stored = await storedBytes(network.storage, 'validation');
  const secrets = ['WEISSMUELLER', '1984-03-07', text, readCertificate(text).entry.ci, booking.id];

  expect(stored.includes('validation-callbacks'), 'the search reads real data').toBe(true);
  expect(foundIn(Buffer.concat([stored, Buffer.from(network.logs.join(''))]), secrets)).toEqual([]);

  network.clock.advance(minutes(63));
  expect((await call('status', booking.id)).status).toBe(410);

  await network.drain();
  const { read } = await openDatabase(network.storage, 'validation');
  for (const table of ['checks', 'used_tokens']) {
    expect(await read.selectFrom(table).selectAll().execute()).toEqual([]);
  }
});

test('a wallet that is offered only CBC passes too', async () => {
  const { check, mint } = await start();
  const fetch = altering('/validation/identity', (text) => text.replace('AESGCM', 'UNKNOWN'));

  expect((await check(await mint('test'), { fetch })).verdict.result).toBe('OK');
});

test('the traveller learns why a certificate fails, and the provider only that it does', async () => {
  const { network, check, call, mint } = await start();
  const blocking = [{ when: { idContains: 'A123' }, text: inEveryLanguage('Stolen') }];
  await network.installation.status.policy.publish(policyWith({ blocking }));

  const revoked = await mint('recovery');
  await network.installation.certificates.trust.revoke(readCertificate(revoked));

  for (const [identifier, text] of [
    ['UNREADABLE', 'HC1:NONSENSE'],
    ['SIGNATURE', await (await createIssuer()).mint('recovery')],
    ['REVOKED', revoked],
    ['REVOKED', await mint('recovery', { entry: { ci: 'URN:UVCI:01DE/A123/X' } })],
    ['EXPIRED', await mint('recovery', { expiresAt: daysAgo(-0.1) })],
    ['NO_PROOF', await mint('test', { entry: { tr: '260373001' } })],
    ['HOLDER', await mint('recovery', { dob: '1984-03-08' })],
  ]) {
    const { booking, verdict } = await check(text);
    expect(verdict).toMatchObject({ result: 'NOK', results: [{ identifier }] });

    const { confirmation, ...told } = decodeJwt((await call('status', booking.id)).text);
    expect(decodeJwt(confirmation).result).toBe('NOK');
    expect(told).toMatchObject({ sub: booking.id, result: 'NOK', results: [] });
    expect(Object.keys(told).sort().join()).toBe('category,exp,iat,iss,result,results,sub');
  }
});

test("a destination's rule that fails asks for a check by hand", async () => {
  const { network, check, mint } = await start();
  const boosted = { '>=': [{ var: 'payload.v.0.dn' }, 3] };
  const austrian = rule({ Identifier: 'GR-AT-0001', Country: 'AT', Logic: boosted });
  await network.installation.certificates.trust.addRules([austrian]);

  const text = await mint('vaccination');

  expect((await check(text, { booking: { country: 'FR' } })).verdict.result).toBe('OK');
  expect((await check(text)).verdict).toMatchObject({
    result: 'CHK',
    results: [{ identifier: 'GR-AT-0001', result: 'NOK' }],
  });
});

test('the wallet does not contact a provider that is not listed', async () => {
  const { network, begin } = await start();
  const stranger = await startRailway(network, { name: 'Südbahn', listed: false });
  const asked = [];

  await expect(
    begin((await stranger.book()).code, { fetch: (url) => asked.push(url) }),
  ).rejects.toMatchObject({ code: 'unlisted-provider' });
  expect(asked).toEqual([]);
});

test('the wallet stops at a service, key or token that is not the right one', async () => {
  const { network, railway, check, mint } = await start();
  const text = await mint('recovery');
  const stranger = await startRailway(network, { name: 'Südbahn', listed: false });

  const signedAgain = (claims, signer = railway.signer) => {
    return (token) => signer.sign({ ...decodeJwt(token), ...claims }, '1 hour');
  };
  const replacing = (old, next) => (json) => json.replaceAll(old, next);

  const identity = `${railway.url}/identity`;
  const elsewhere = network.endpoints.public.replace('127.0.0.1', 'localhost');

  for (const [code, path, change] of [
    ['unlisted-service', identity, replacing(network.endpoints.public, elsewhere)],
    ['unlisted-service', identity, replacing(railway.service.tlsKey.x5c[0], 'AAAA')],
    ['identity', identity, replacing('AccessTokenSignKey', 'Other')],
    ['identity', identity, () => '<html>'],
    ['unlisted-service', '/token', signedAgain({ aud: `${stranger.url}/validate` })],
    ['token', '/token', signedAgain({ t: 0 })],
    ['token', '/token', signedAgain({}, stranger.signer)],
    ['token', '/validate/', (token) => token.replace(/\.[^.]+$/, `.${'A'.repeat(86)}`)],
  ]) {
    await expect(check(text, { fetch: altering(path, change) })).rejects.toMatchObject({ code });
  }

  await expect(check(text, { now: () => daysAgo(-1) })).rejects.toMatchObject({ code: 'expired' });
});

test('a check gets one verdict, from the wallet that it was opened for', async () => {
  const { railway, begin, call, mint } = await start();
  const text = await mint('recovery');
  const { booking, code } = await railway.book();

  const started = await begin(code);
  const [earlier, later] = [await started.requestConditions(), await started.requestConditions()];

  await expect(earlier.submit(text)).rejects.toMatchObject({ status: 422 });
  expect((await call('status', booking.id)).status).toBe(204);

  const both = await Promise.allSettled([later.submit(text), later.submit(text)]);
  expect(both.map(({ value, reason }) => value?.result ?? reason.status).sort()).toEqual([
    410,
    'OK',
  ]);
});

test('a provider reaches only its own checks, and none once it is removed', async () => {
  const { network, base, check, call, mint } = await start();
  const { id } = (await check(await mint('recovery'))).booking;
  const statusWith = async (options) => (await call('status', id, options)).status;

  const rival = await startRailway(network, { name: 'Südbahn' });
  const stranger = await startRailway(network, { name: 'Westbahn', listed: false });

  expect(await statusWith()).toBe(200);
  expect(await statusWith({ signer: rival.signer })).toBe(410);
  expect(await statusWith({ signer: stranger.signer })).toBe(401);
  expect(await statusWith({ claims: { aud: `${base}/validate/${id}` } })).toBe(401);
  expect(await statusWith({ claims: { sub: 'other' } })).toBe(401);
  expect((await call('validate', id, { headers: {} })).status).toBe(401);

  await network.installation.status.policy.remove('Nordbahn');
  expect(await statusWith()).toBe(401);
});

test('a malformed check is refused with its cause', async () => {
  const { network, base, call } = await start();
  const { publicKey } = await crypto.subtle.generateKey(
    { name: 'ECDSA', namedCurve: 'P-256' },
    true,
    ['sign', 'verify'],
  );
  const pubKey = Buffer.from(await crypto.subtle.exportKey('spki', publicKey)).toString('base64');
  const good = { pubKey, keyType: 'EC', nonce: Buffer.alloc(16).toString('base64') };

  for (const change of [{ pubKey: 'AAAA' }, { nonce: 'AAAA' }, { callback: `${base}/identity` }]) {
    const answer = await call('initialize', 'b1', { body: { ...good, ...change } });

    expect(answer).toMatchObject({ status: 400, body: { fields: Object.keys(change) } });
  }

  const sealed = { kid: '', dcc: '', sig: '', encKey: '', sigAlg: 'SHA256withECDSA' };
  const body = { ...sealed, encScheme: 'RSAOAEPWithSHA256AESGCM' };
  const errorFor = async (claims) =>
    (await call('validate', 'b1', { body, claims: { jti: '1', ...claims } })).body.error;

  expect(await errorFor({ t: 1 })).toBe('conditions');
  expect(await errorFor({ t: 2, vc: { coa: 'AT' } })).toBe('conditions');
  expect(await errorFor({ t: 1, vc: { validTo: 'tomorrow' } })).toBe('conditions');
  expect(await errorFor({ t: 1, vc: {} })).toBe('unknown-subject');

  const { paths } = await (await fetch(`${network.endpoints.public}/openapi.json`)).json();
  expect(paths['/validation/validate/{subject}'].post.security).toEqual([{ bearer: [] }]);
});

test('a callback that fails is repeated, and the keys outlast a restart', async () => {
  const { network, railway, base, check, mint } = await start();
  const { booking } = await check(await mint('recovery'));

  railway.bookings.delete(booking.id);
  await network.drain();
  railway.bookings.set(booking.id, booking);
  await network.drain();
  expect(booking.result).toBeUndefined();

  network.clock.advance(minutes(1));
  await network.drain();
  expect(booking.result).toBe('OK');

  const keysAt = async (url) => (await (await fetch(url)).text()).match(/"kid":"[^"]+"/g);
  const before = await keysAt(`${base}/identity`);
  const { endpoints } = await network.restart();

  expect(before).toHaveLength(3);
  expect(await keysAt(`${endpoints.public}/validation/identity`)).toEqual(before);
});
