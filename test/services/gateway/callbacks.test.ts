import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:https';
import { expect, onTestFinished, test } from 'vitest';
import { hours, minutes } from '#protocol/lib/time.ts';
import { call } from '#services/gateway/callbacks/call.ts';
import { dateOf, startGateway, tagOf } from '../../support/federation.ts';

// Every URL here leads to a server that the test itself opens on loopback.

const LOOPBACK = { 'gateway.callbackRanges': '127.0.0.1' };

async function subscriber(tls) {
  const state = { status: 200, connections: 0, calls: [] };

  const server = createServer({ ...tls, requestCert: true }, (request, response) => {
    const { url, headers, socket } = request;

    state.calls.push({ url, headers, caller: socket.getPeerCertificate().subject.CN });
    response.writeHead(state.status, { location: '/elsewhere' }).end();
  });
  server.on('connection', () => state.connections++);

  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());

  return Object.assign(state, {
    url: `https://127.0.0.1:${server.address().port}/notice`,
    tags: () => state.calls.map(({ url }) => /batchTag=([^&]+)/.exec(url)[1]),
  });
}

async function setUp(settings = LOOPBACK) {
  const gateway = await startGateway({ settings });
  const [de, fr] = [await gateway.country('DE'), await gateway.country('FR')];

  async function newBatch() {
    await de.upload(de.keys(1));
    return (await gateway.work()).callbacks;
  }

  return { gateway, clock: gateway.clock, de, fr, newBatch };
}

test('subscriptions are made, replaced, listed and deleted, each country its own', async () => {
  const { de, fr } = await setUp();
  const { url } = await subscriber(fr.tls);
  const put = async (id, target) =>
    (await fr.request('PUT', `/callback/${id}?url=${encodeURIComponent(target)}`)).status;

  expect([await put('a', `${url}/old`), await put('a', url)]).toEqual([200, 200]);
  expect((await fr.request('GET', '/callback')).body).toEqual([{ callbackId: 'a', url }]);
  expect(await de.client().subscriptions()).toEqual([]);

  expect(await put('b', url.replace('https', 'http'))).toBe(400);
  expect(await put('b', `${url}?a=1`)).toBe(400);
  expect((await fr.request('PUT', '/callback/b')).status).toBe(400);

  expect((await de.request('DELETE', '/callback/a')).status).toBe(404);
  expect((await fr.request('DELETE', '/callback/a')).status).toBe(200);
  expect((await fr.request('DELETE', '/callback/a')).status).toBe(404);

  for (let id = 0; id < 20; id++) await put(id, url);
  expect([await put(20, url), await put(19, url)]).toEqual([400, 200]);
});

test('each new batch is announced once over mutual TLS, to its uploader too (G4)', async () => {
  const { gateway, clock, de, fr, newBatch } = await setUp();
  const [german, french] = [await subscriber(de.tls), await subscriber(fr.tls)];

  await newBatch();
  await de.client().subscribe('a', german.url);
  await fr.client().subscribe('a', french.url.replace('127.0.0.1', 'localhost'));
  await newBatch();
  await gateway.work();

  const notice = {
    url: `/notice?batchTag=${tagOf(clock, 2)}&date=${dateOf(clock)}`,
    headers: { 'user-agent': 'EFGS Callback Engine' },
    caller: 'Befund gateway',
  };
  expect([german.calls, french.calls]).toMatchObject([[notice], [notice]]);
});

test('a failing subscriber is backed off and reported, keeps its place, and holds up no other', async () => {
  const { gateway, clock, de, fr, newBatch } = await setUp();
  const [german, french] = [await subscriber(de.tls), await subscriber(fr.tls)];
  const [first, second] = [tagOf(clock, 1), tagOf(clock, 2)];

  await de.client().subscribe('a', german.url);
  await fr.client().subscribe('a', french.url);
  french.status = 302;

  expect(await newBatch()).toEqual({ sent: 1, failed: 1 });
  expect(await newBatch()).toEqual({ sent: 1, failed: 0 });

  for (const pause of [5, 10, 20, 40, 80, 160, 240, 240]) {
    clock.advance(minutes(pause) - 1);
    expect((await gateway.work()).callbacks.failed, `before ${pause}`).toBe(0);

    clock.advance(1);
    expect((await gateway.work()).callbacks.failed, `after ${pause}`).toBe(1);
  }

  expect(await fr.client().subscriptions()).toMatchObject([
    { failures: 9, lastFailure: 'The server answered 302.' },
  ]);
  expect(gateway.logs.join('')).toMatch(/"warn".*"country":"FR".*a callback failed/);

  french.status = 204;
  clock.advance(hours(4));
  await gateway.work();

  expect(french.tags()).toEqual([...Array(10).fill(first), second]);
  expect(await fr.client().subscriptions()).toEqual([{ callbackId: 'a', url: french.url }]);
});

test("nothing is sent to a server without the subscribing country's certificate", async () => {
  const { gateway, clock, de, fr, newBatch } = await setUp();
  const own = await gateway.installation.authority.issueServer(['127.0.0.1']);
  const [impostor, web] = [await subscriber(de.tls), await subscriber({ ...own, ca: de.tls.ca })];

  await fr.client().subscribe('impostor', impostor.url);
  await fr.client().subscribe('web', web.url);
  expect(await newBatch()).toEqual({ sent: 0, failed: 2 });

  const certificate = new X509Certificate(own.cert);
  const signed = await gateway.service.sign([{ country: 'FR', purpose: 'callback', certificate }]);
  await gateway.service.admit(signed.entries);

  clock.advance(minutes(5));
  await gateway.work();
  expect([impostor.calls.length, web.calls.length]).toEqual([0, 1]);

  await gateway.service.revoke('FR');
  const { connections } = web;
  await newBatch();
  expect(web.connections, 'after the revocation').toBe(connections);
});

test('a loopback URL is refused unless the operator allows its range', async () => {
  const { fr } = await setUp({});
  const server = await subscriber(fr.tls);

  for (const url of [server.url, server.url.replace('127.0.0.1', 'localhost')]) {
    await expect(fr.client().subscribe('a', url)).rejects.toThrow(/400.*no public or allowed/);
  }

  expect(server.connections).toBe(0);
});

test('the address is checked again before each call', async () => {
  const { gateway, de, fr } = await setUp();
  const server = await subscriber(fr.tls);
  await fr.client().subscribe('a', server.url);
  await de.upload(de.keys(1));

  const stricter = await gateway.restart({ 'gateway.callbackRanges': undefined });
  await stricter.drain();

  expect(server.connections).toBe(0);
  expect(await stricter.installation.gateway.subscriptions()).toMatchObject([
    { failures: 1, lastFailure: expect.stringContaining('no public or allowed') },
  ]);
});

test('a call dials the address that was checked, and does not look the name up again', async () => {
  const { fr } = await setUp();
  const server = await subscriber(fr.tls);

  // No resolver knows this name, so only the given address can lead to the server.
  const host = 'checked.invalid';
  const url = new URL(server.url.replace('127.0.0.1', host));

  await call({
    target: { url, host, addresses: [{ address: '127.0.0.1', family: 4 }] },
    query: new URLSearchParams({ batchTag: 'x' }),
    identity: fr.tls,
    isSubscriber: async () => true,
  });

  expect(server.calls).toMatchObject([{ headers: { host: url.host } }]);
});
