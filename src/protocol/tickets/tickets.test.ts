import * as node from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { claimsOf } from '../../../test/support/certificates.ts';
import { decodeAllowList, encodeAllowList } from './allow-list.ts';
import { readTicketCode } from './code.ts';
import { fitsTicket } from './conditions.ts';
import { openEnvelope, SCHEMES, sealCertificate, WALLET_KEY } from './encryption.ts';
import { TicketError } from './errors.ts';
import { readServiceIdentity } from './identity.ts';
import { isSecureUrl } from './urls.ts';

const CODE = {
  protocol: 'DCCVALIDATION',
  protocolVersion: '1.0.0',
  serviceIdentity: 'https://nordbahn.example/identity',
  privacyUrl: 'https://nordbahn.example/privacy',
  token: 'a.b.c',
  consent: '',
  subject: 'Booking 7',
  serviceProvider: 'Nordbahn',
};

describe("a ticket's code", () => {
  test('is read with blanks or a byte order mark around it', () => {
    expect(readTicketCode(`\uFEFF ${JSON.stringify(CODE)}\r\n`)).toEqual(CODE);
  });

  test.each([
    ['protocol', 'OTHER'],
    ['protocolVersion', '2.0.0'],
    ['token', 'a\r\nb'],
    ['subject', ' '],
    ['serviceProvider', undefined],
  ])('is refused when %s is %j', (field, value) => {
    expect(() => readTicketCode(JSON.stringify({ ...CODE, [field]: value }))).toThrow(field);
  });

  test('is not found in other text', () => {
    fc.assert(
      fc.property(fc.oneof(fc.string(), fc.json()), (text) => {
        expect(() => readTicketCode(text)).toThrow(TicketError);
      }),
      { seed: 9 },
    );
  });
});

test('the allow list has the field numbers of the original', () => {
  const list = { providers: ['ab'], services: [{ name: 'N', hostname: 'h', fingerprint: 'cd' }] };
  const bytes = Buffer.from('0a090a014e1201681a01cd' + '12030a01ab', 'hex');

  expect(Buffer.from(encodeAllowList(list))).toEqual(bytes);
  expect(decodeAllowList(bytes)).toEqual(list);
});

test.each([
  ['https://a.example/x', true],
  ['http://127.0.0.1:7500/x', true],
  ['http://a.example/x', false],
  ['http://127.0.0.1.a.example', false],
  ['https://a.example@b.example', false],
  ['javascript:alert(1)', false],
])('%s is secure: %s', (url, isSecure) => expect(isSecureUrl(url)).toBe(isSecure));

test.each([
  [{}, true],
  [{ type: [], fnt: '', gnt: null }, true],
  [{ type: ['v', 'tr'], fnt: 'WEISSMUELLER', gnt: 'JOERG', dob: '1984-03-07' }, true],
  [{ type: ['t'] }, true],
  [{ type: ['tp', 'r'] }, false],
  [{ fnt: 'Weissmueller' }, false],
  [{ gnt: 'JOERG<PETER' }, false],
  [{ dob: '1984' }, false],
])('a rapid test fits %j: %s', (conditions, fits) => {
  const { hcert } = claimsOf('test');

  expect(fitsTicket({ type: 'test', entry: hcert.t[0], hcert }, conditions)).toBe(fits);
});

test('the wallet takes GCM where it is offered, and else CBC', () => {
  const key = (id) => ({ id, publicKeyJwk: { kid: id, x5c: ['AA=='] } });
  const offer = (scheme) => ({
    id: `#ValidationServiceEncScheme-${scheme}`,
    verificationMethods: ['#rsa-2', '#rsa-1'],
  });
  const read = (...schemes) => {
    const keys = ['#ValidationServiceSignKey-1', '#rsa-1', '#rsa-2'].map(key);

    return readServiceIdentity(
      JSON.stringify({ verificationMethod: [...keys, ...schemes.map(offer)] }),
    );
  };

  const [gcm, cbc] = SCHEMES;
  expect(read(cbc, gcm)).toMatchObject({ scheme: gcm, encryptionKey: { kid: '#rsa-2' } });
  expect(read(cbc).scheme).toBe(cbc);
  expect(() => read('ROT13')).toThrow('no known encryption scheme');
});

describe.each(SCHEMES)('%s', async (scheme) => {
  const exponent = Uint8Array.of(1, 0, 1);
  const rsa = { name: 'RSA-OAEP', hash: 'SHA-256', modulusLength: 2048, publicExponent: exponent };
  const service = await crypto.subtle.generateKey(rsa, true, ['encrypt', 'decrypt']);
  const wallet = await crypto.subtle.generateKey(WALLET_KEY, true, ['sign', 'verify']);
  const nonce = node.randomBytes(16);

  const sealing = { serviceKey: service.publicKey, walletKey: wallet.privateKey, nonce };
  const opening = { serviceKey: service.privateKey, walletKey: wallet.publicKey, nonce };
  const seal = () => sealCertificate('HC1:TEXT', scheme, sealing);

  test('is what another implementation reads', async () => {
    const envelope = await seal();
    const [dcc, encKey, sig] = ['dcc', 'encKey', 'sig'].map((name) =>
      Buffer.from(envelope[name], 'base64'),
    );

    const isGcm = scheme.endsWith('GCM');
    const key = node.KeyObject.from(service.privateKey);
    const secret = node.privateDecrypt({ key, oaepHash: 'sha256' }, encKey);
    const cipher = node.createDecipheriv(isGcm ? 'aes-256-gcm' : 'aes-256-cbc', secret, nonce);
    if (isGcm) cipher.setAuthTag(dcc.subarray(-16));

    expect(`${cipher.update(isGcm ? dcc.subarray(0, -16) : dcc)}${cipher.final()}`).toBe(
      'HC1:TEXT',
    );
    expect(node.verify('sha256', dcc, node.KeyObject.from(wallet.publicKey), sig)).toBe(true);
  });

  test('opens only with its own signature and key', async () => {
    const [envelope, other] = [await seal(), await seal()];
    const open = (change) => openEnvelope({ ...envelope, ...change }, opening);

    expect(await open()).toBe('HC1:TEXT');
    await expect(open({ dcc: other.dcc })).rejects.toMatchObject({ code: 'signature' });
    await expect(open({ sig: 'AA==' })).rejects.toMatchObject({ code: 'signature' });
    await expect(open({ encKey: other.encKey })).rejects.toMatchObject({ code: 'encryption' });
  });
});
