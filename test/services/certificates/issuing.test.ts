import { sha256 } from '@noble/hashes/sha2.js';
import { expect, test } from 'vitest';
import { createCertificateKey } from '#client/index.ts';
import { decodeCose, digestOf, encodeCose } from '#protocol/certificates/cose.ts';
import { encodePayload } from '#protocol/certificates/encode.ts';
import { encryptPayload } from '#protocol/certificates/encryption.ts';
import { wrap } from '#protocol/certificates/wrapping.ts';
import {
  birthDateKey,
  certificateState,
  checkAtDoor,
  checkCertificate,
  createLabLink,
  readCertificate,
} from '#protocol/index.ts';
import { days, hours } from '#protocol/lib/time.ts';
import { claimsOf } from '../../support/certificates.ts';
import { LAB_ID, PERSON, phoneKey, startIssuing } from '../../support/issuing.ts';
import { startNetwork } from '../../support/network.ts';
import { foundIn, storedBytes } from '../../support/storage.ts';

async function start(options) {
  const network = await startNetwork(options);

  return { network, ...(await startIssuing(network)) };
}

test('a negative test earns a certificate that the phone decrypts and a door accepts', async () => {
  const { network, phone, requested, answer, fetch } = await start();
  const visitor = await requested();
  expect(await fetch(visitor)).toEqual({ status: 'pending' });

  const onPaper = await answer(visitor.link);
  const { certificate } = await fetch(visitor);

  expect(certificate.text).toBe(onPaper);
  expect(certificate.expiresAt - certificate.issuedAt).toBe(hours(72));
  expect(certificate.entry).toMatchObject({
    tt: 'LP217198-3',
    ma: '1468',
    ci: visitor.request.dcci,
  });

  const lists = await phone.downloadTrustLists();
  expect(await checkAtDoor(onPaper, lists, { at: network.clock.now(), country: 'DE' })).toEqual({
    valid: true,
    holder: {
      name: 'Jörg-Uwe Weißmüller',
      standardName: 'WEISSMUELLER<<JOERG<UWE',
      birthDate: '1984-03-07',
    },
  });
});

test('rapid PCR and anonymous links earn one too', async () => {
  const { requested, answer, fetch } = await start();
  const visitor = await requested({ kind: 'rapid-pcr', person: null });
  await answer(visitor.link, { testName: 'ID NOW' });

  const { entry } = (await fetch(visitor)).certificate;
  expect(entry).toMatchObject({ tt: 'LP6464-4', nm: 'ID NOW' });
  expect(entry).not.toHaveProperty('ma');
});

test('lab PCR earns one with the right birth date, and none with another', async () => {
  const { network, partner, phone, sampledAt, answer, fetch } = await start();

  async function labTest(birthDate) {
    const link = createLabLink();
    const ids = [link.id, birthDateKey(link.guid, PERSON.birthDate)];
    const results = ids.map((id) => ({ id, outcome: 'negative', sampledAt }));
    await partner.upload({ kind: 'lab-pcr', labId: LAB_ID, results });

    return { link, registration: await network.app.register(link, { birthDate }) };
  }

  const stranger = await labTest('1999-01-01');
  await expect(phone.request(stranger.registration, await phoneKey())).rejects.toMatchObject({
    status: 403,
    message: expect.stringContaining('birth date'),
  });

  const owner = await labTest(PERSON.birthDate);
  await phone.request(owner.registration, await phoneKey());
  await answer(owner.link);

  const { certificate } = await fetch(owner, { person: { birthDate: PERSON.birthDate } });
  expect(certificate.entry.tt).toBe('LP6464-4');
});

test('no other result earns a certificate (S11)', async () => {
  const { partner, phone, tested } = await start();

  for (const outcome of ['pending', 'positive', 'invalid', 'redeemed']) {
    const { registration } = await tested(outcome);

    await expect(phone.request(registration, await phoneKey())).rejects.toMatchObject({
      status: 403,
    });
  }

  expect(await partner.certificateRequests(LAB_ID)).toEqual([]);
});

test('a vaccination certificate pushed through the signer is rejected (S11)', async () => {
  const { network, partner, phone, requested, fetch } = await start();
  const visitor = await requested();
  const at = network.clock.now();

  const payload = encodePayload(claimsOf('vaccination', { at }));
  const { ciphertext, wrappedKey } = await encryptPayload(payload, visitor.request.publicKey);
  const { body } = await partner.post(`/version/v1/test/${visitor.request.testId}/dcc`, {
    dccHash: Buffer.from(digestOf(payload)).toString('hex'),
    encryptedDcc: Buffer.from(ciphertext).toString('base64'),
    dataEncryptionKey: Buffer.from(wrappedKey).toString('base64'),
  });

  const text = wrap(encodeCose({ ...decodeCose(Buffer.from(body.partialDcc, 'base64')), payload }));
  const trust = [network.installation.certificates.signerCertificate];
  const lists = await phone.downloadTrustLists();

  expect(await checkCertificate(text, { trust, at })).toMatchObject({
    signature: true,
    keyUsage: false,
  });
  expect(await certificateState(readCertificate(text), lists, at)).toEqual({
    state: 'invalid',
    fault: 'key-usage',
  });
  expect(await checkAtDoor(text, lists, { at })).toEqual({ valid: false, reason: 'not-authentic' });
  await expect(fetch(visitor)).rejects.toThrow('key-usage');
});

test("the phone refuses a certificate that is not its test's, or not for its key", async () => {
  const { phone, sampledAt, issued, fetch } = await start();

  for (const [changed, named] of [
    [{ person: { ...PERSON, familyName: 'Schwarzmüller' } }, 'family name'],
    [{ person: { ...PERSON, givenName: 'Uwe' } }, 'given name'],
    [{ person: { ...PERSON, birthDate: '1984-07-03' } }, 'birth date'],
    [{ kind: 'rapid-pcr' }, 'kind of test'],
    [{ sampledAt: new Date(sampledAt.getTime() + hours(1)) }, 'sample time'],
    [{ sampledAt: new Date(sampledAt.getTime() - days(2)) }, 'sample time'],
  ]) {
    await expect(fetch(await issued(changed))).rejects.toMatchObject({
      code: 'bad-answer',
      message: expect.stringContaining(named),
    });
  }

  const visitor = await issued();
  await expect(fetch(visitor, { signers: [] })).rejects.toThrow('unknown-signer');
  await expect(
    phone.fetch(visitor.registration, await createCertificateKey(), { signers: [] }),
  ).rejects.toThrow('not encrypted for this key');
});

test('data that make no certificate are refused before anything is sent', async () => {
  const { requested, answer, requestOf } = await start();
  const { link } = await requested();
  const wide = '名'.repeat(80);
  const standard = { standardGivenName: 'A', standardFamilyName: 'B' };

  for (const [changed, named] of [
    [{ person: { ...PERSON, familyName: '王' } }, 'standardFamilyName'],
    [{ person: { ...PERSON, birthDate: '07.03.1984' } }, 'birthDate'],
    [{ sampledAt: new Date(Number.NaN) }, 'sampledAt'],
    [{ issuer: 'x'.repeat(81) }, 't.0.is'],
    [{ expiresAt: new Date(0) }, 'expire'],
    [
      { person: { ...PERSON, ...standard, givenName: wide, familyName: wide }, centre: wide },
      '735',
    ],
  ]) {
    await expect(answer(link, changed)).rejects.toMatchObject({
      code: 'invalid-argument',
      message: expect.stringContaining(named),
    });
  }

  expect(await requestOf(link)).toBeDefined();
});

test('of two uploads at once, one gets the signature', async () => {
  const { partner, requested } = await start();
  const { request } = await requested();

  const answers = await Promise.all(
    [1, 2, 3, 4].map((byte) =>
      partner.post(`/version/v1/test/${request.testId}/dcc`, {
        dccHash: Buffer.from(sha256(Uint8Array.of(byte))).toString('hex'),
        encryptedDcc: 'AAAA',
        dataEncryptionKey: 'AAAA',
      }),
    ),
  );

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
});

test('its files and logs hold no name, birth date, token or id (S1, S3)', async () => {
  const { network, issued, fetch, upload } = await start();
  const [kept, corrected] = [await issued(), await issued()];
  await fetch(kept);
  await upload(corrected.link, 'positive');
  await network.drain();

  const secrets = [kept, corrected].flatMap(({ link, registration, request }) => [
    link.id,
    registration.token,
    request.testId,
    request.dcci,
  ]);
  secrets.push(...Object.values(PERSON), 'WEISSMUELLER', 'JOERG', LAB_ID);

  const stored = await storedBytes(network.storage, 'certificates');
  expect(foundIn(stored, ['ehn-dgc/dscs', ...secrets])).toEqual(['ehn-dgc/dscs']);
  expect(foundIn(await storedBytes(network.storage, 'results'), secrets)).toEqual([]);

  const logs = Buffer.from(network.logs.join(''));
  expect(foundIn(logs, [':testId', ...secrets])).toEqual([':testId']);
});

test('a restart keeps the signer and what waits for the phone', async () => {
  const { network, issued } = await start();
  const visitor = await issued();

  const again = await startIssuing(await network.restart(), { name: 'Labor Süd' });
  expect((await again.fetch(visitor)).certificate.text).toBe(visitor.text);
  expect((await again.phone.downloadTrustLists()).signers).toHaveLength(1);
});
