import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { encodeCose, es256Message } from '#protocol/certificates/cose.ts';
import { checkAtDoor } from '#protocol/index.ts';
import { sha } from '#protocol/lib/sha.ts';
import { createIssuer } from '../../support/certificates.ts';
import { send } from '../../support/http.ts';
import { LAB_ID, startIssuing } from '../../support/issuing.ts';
import { startNetwork } from '../../support/network.ts';
import { scratchFolder } from '../../support/storage.ts';

const SIGN = '/api/certify/v2/issue/hash';

/** The settings for signing at `url`, as a service that `owner` has admitted. */
async function settingsFor(owner, url, pem) {
  const { verification, certificates } = owner.installation;
  const { cert, key, ca } = await owner.admit(verification.admissions, 'service', 'Other server');
  const folder = scratchFolder();

  const files = Object.entries({
    signerCertificate: pem ?? new X509Certificate(certificates.signerCertificate).toString(),
    signerClient: cert + key,
    signerCa: ca,
  }).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return [`certificates.${name}`, join(folder, name)];
  });

  return { 'certificates.signerUrl': url, ...Object.fromEntries(files) };
}

test("one installation signs another's certificates", async () => {
  const owner = await startNetwork({ settings: { 'certificates.offerSigner': true } });
  const network = await startNetwork({
    settings: await settingsFor(owner, owner.endpoints.internal),
  });
  const { issued, fetch } = await startIssuing(network);
  const visitor = await issued();

  const ownersLists = await owner.installation.certificates.trust.lists();
  expect((await checkAtDoor(visitor.text, ownersLists, { at: network.clock.now() })).valid).toBe(
    true,
  );
  expect((await fetch(visitor)).status).toBe('issued');

  const post = await owner.internal();
  const headers = { 'content-type': 'text/plain' };
  const tls = { ca: owner.installation.authority.cert };

  expect((await post(SIGN, 'AAAA', { headers })).status).toBe(400);
  expect((await send(owner.endpoints.internal + SIGN, { body: 'AAAA', headers, tls })).status).toBe(
    401,
  );
});

test('a failing signer is asked twice, both sides learn why, and the request stays', async () => {
  const owner = await startNetwork();
  expect((await (await owner.internal())(SIGN, {})).status).toBe(404);

  const calls = [];
  let respond;
  const server = createServer(
    await owner.installation.authority.issueServer(['127.0.0.1']),
    async (request, response) => {
      calls.push({ url: request.url, ...request.headers, body: await text(request) });
      respond(response);
    },
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());

  const settings = await settingsFor(owner, `https://127.0.0.1:${server.address().port}`);
  const network = await startNetwork({
    settings: { ...settings, 'certificates.signerToken': 'sesame' },
  });
  const { requested, answer, fetch, requestOf } = await startIssuing(network);
  const visitor = await requested();

  const filler = new Uint8Array(64).fill(1);
  const forged = encodeCose(es256Message({ kid: undefined, payload: filler, signature: filler }));

  for (const [behaviour, reason] of [
    [(response) => response.writeHead(401).end(), 'SIGNING_CLIENT_ERROR'],
    [(response) => response.writeHead(503).end(), 'SIGNING_SERVER_ERROR'],
    [(response) => response.end('no COSE'), 'SIGNING_SERVER_ERROR'],
    [(response) => response.end(forged), 'SIGNING_SERVER_ERROR'],
    [(response) => response.destroy(), 'SIGNING_SERVER_ERROR'],
  ]) {
    respond = behaviour;
    await expect(answer(visitor.link)).rejects.toMatchObject({
      status: 500,
      message: expect.stringContaining(reason),
    });

    const body = { registrationToken: visitor.registration.token };
    expect((await send(`${network.endpoints.public}/version/v1/dcc`, { body })).body).toEqual({
      reason,
    });
  }

  expect(await fetch(visitor)).toEqual({ status: 'pending' });
  expect(await requestOf(visitor.link)).toEqual(visitor.request);
  expect(calls).toHaveLength(10);
  expect(calls[0]).toMatchObject({
    url: SIGN,
    authorization: 'Bearer sesame',
    'content-type': 'text/plain',
    'x-location-id': sha(LAB_ID),
    'x-transaction-id': sha(visitor.request.dcci),
    body: expect.stringMatching(/^[\w+/]{43}=$/),
  });
});

test('a signer that is not marked for tests alone is refused at start (S11)', async () => {
  const owner = await startNetwork();
  const settings = await settingsFor(owner, owner.endpoints.internal, (await createIssuer()).pem);

  await expect(startNetwork({ settings })).rejects.toThrow('test certificates only');
});

test('after a change of key, what the old one signed stays valid', async () => {
  const network = await startNetwork();
  const { text } = await (await startIssuing(network)).issued();

  rmSync(join(network.storage.dataFolder, 'keys', 'certificate-signer.pem'));
  const lists = await (await network.restart()).installation.certificates.trust.lists();

  expect(lists.signers).toHaveLength(2);
  expect((await checkAtDoor(text, lists, { at: network.clock.now() })).valid).toBe(true);
});

test('an expired signer signs nothing', async () => {
  const owner = await startNetwork({ settings: { 'certificates.offerSigner': true } });
  const { pem } = await createIssuer({ types: ['test'], notAfter: new Date('2021-01-01') });
  const network = await startNetwork({
    settings: await settingsFor(owner, owner.endpoints.internal, pem),
  });
  const { issued } = await startIssuing(network);

  await expect(issued()).rejects.toThrow('SIGNING_SERVER_ERROR');
  expect(network.logs.join('')).toContain("The signer's certificate has expired.");
});
