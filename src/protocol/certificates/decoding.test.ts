import { encode, Tagged } from 'cborg';
import fc from 'fast-check';
import { zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { claimsOf, createIssuer } from '../../../test/support/certificates.ts';
import { fromBase45, toBase45 } from './base45.ts';
import { encodeClaims } from './claims.ts';
import { certificateId } from './identity.ts';
import { CertificateError, checkCertificate, readCertificate } from './index.ts';
import { MAX_INFLATED_BYTES, unwrap, wrap } from './wrapping.ts';

const SEEDED = { seed: 4, numRuns: 300 };
const issuer = await createIssuer();
const sound = await issuer.mint('test');

function faultOf(work) {
  try {
    work();
    return undefined;
  } catch (error) {
    expect(error).toBeInstanceOf(CertificateError);
    return error.code;
  }
}

const faultIn = (text) => faultOf(() => readCertificate(text));
const messageOf = (payload) => [new Uint8Array(0), new Map(), payload, new Uint8Array(64)];
const around = (payload) => wrap(encode(messageOf(payload)));

describe('Base45', () => {
  test.each([
    ['AB', 'BB8'],
    ['Hello!!', '%69 VD92EX0'],
    ['base-45', 'UJCLQE7W581'],
    ['', ''],
  ])('%j is %j', (plain, coded) => {
    expect(toBase45(Buffer.from(plain))).toBe(coded);
    expect(Buffer.from(fromBase45(coded)).toString()).toBe(plain);
  });

  test.each(['A', 'BB8A', 'GGW', 'V5', 'bb8', 'BBä', 'B\n8'])('%j is refused', (text) => {
    expect(faultOf(() => fromBase45(text))).toBe('base45');
  });

  test('any bytes come back', () => {
    const comesBack = (bytes) => void expect(fromBase45(toBase45(bytes))).toEqual(bytes);

    fc.assert(fc.property(fc.uint8Array(), comesBack), SEEDED);
  });
});

test('each step names its own fault', () => {
  const packed = zlibSync(unwrap(sound));
  packed[packed.length - 1] ^= 1;

  expect(faultIn(sound)).toBeUndefined();
  expect(faultIn(sound.replace('HC1', 'HC2'))).toBe('prefix');
  expect(faultIn(`HC1:${'0'.repeat(40_000)}`)).toBe('too-long');
  expect(faultIn(`${sound}ü`)).toBe('base45');
  expect(faultIn('HC1:')).toBe('zlib');
  expect(faultIn(`HC1:${toBase45(unwrap(sound))}`)).toBe('zlib');
  expect(faultIn(`HC1:${toBase45(packed)}`)).toBe('zlib');
  expect(faultIn(wrap(unwrap(sound).subarray(0, 50)))).toBe('cbor');
  expect(faultIn(wrap(encode([1, 2, 3, 4])))).toBe('cose');
  expect(faultIn(around(encode(new Map([[1, 'DE']]))))).toBe('claims');
  expect(faultIn(around(encodeClaims({ ...claimsOf('test'), hcert: {} })))).toBe('schema');
});

test('10 MiB unpack, and one byte more does not (A6)', () => {
  expect(unwrap(wrap(new Uint8Array(MAX_INFLATED_BYTES)))).toHaveLength(MAX_INFLATED_BYTES);
  expect(faultIn(wrap(new Uint8Array(MAX_INFLATED_BYTES + 1)))).toBe('too-large');
});

test.each([
  ['arrays', Buffer.alloc(100_000, 0x81)],
  ['open-ended arrays', Buffer.alloc(100_000, 0x9f)],
  ['tags', Buffer.alloc(100_000, 0xd2)],
  ['maps', Buffer.alloc(100_000, Buffer.from([0xa1, 0x00]))],
  ['33 levels', Buffer.concat([Buffer.alloc(33, 0x81), Buffer.alloc(1)])],
  ['a million items', Buffer.concat([Buffer.from([0x9f]), Buffer.alloc(1_000_000)])],
])('nesting and counts are limited: %s', (_name, bytes) => {
  expect(faultIn(wrap(bytes))).toBe('too-large');
  expect(faultIn(around(bytes))).toBe('too-large');
});

test('a field that is there twice is refused', () => {
  expect(faultIn(around(Buffer.from('a2016244450162415a', 'hex')))).toBe('cbor');
});

test('a changed message is refused, or fails its signature, or says the same', async () => {
  const bytes = unwrap(sound);
  const options = { trust: [issuer.certificate], at: new Date() };
  const original = await checkCertificate(sound, options);

  const holds = async (position, mask) => {
    const changed = bytes.with(position, bytes[position] ^ mask);
    const check = await checkCertificate(wrap(changed), options).catch((error) => {
      expect(error).toBeInstanceOf(CertificateError);
    });

    if (check?.signature) expect(check).toEqual(original);
  };

  const changes = [fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 })];
  await fc.assert(fc.asyncProperty(...changes, holds), SEEDED);
});

test('any content at all gives a certificate or a named fault', () => {
  const holds = (hcert) => void faultIn(around(encodeClaims({ ...claimsOf('test'), hcert })));

  fc.assert(fc.property(fc.jsonValue(), holds), SEEDED);
});

test('tags, nulls, blanks and empty lists as states issued them are read', async () => {
  const at = new Date('2021-06-01T12:00:00Z');
  const text = await issuer.mint('test', {
    entry: { sc: new Tagged(0, '2021-06-01T14:00:00+02:00'), tc: ' Markt ', nm: null },
    hcert: { v: null, r: [] },
    at,
  });
  const { hcert, entry } = readCertificate(text);

  expect(Object.keys(hcert).sort()).toEqual(['dob', 'nam', 't', 'ver']);
  expect(entry).toMatchObject({ sc: '2021-06-01T14:00:00+02:00', tc: 'Markt' });
});

test.each([
  ['two types', { hcert: { v: claimsOf('vaccination').hcert.v } }],
  ['no entry', { hcert: { t: [] } }],
  ['no standard name', { nam: { fn: 'Weiß' } }],
  ['81 characters', { entry: { tc: 'x'.repeat(81) } }],
  ['a day for a time', { entry: { sc: '2021-06-01' } }],
])('the schema refuses %s, and the signature still holds', async (_name, options) => {
  const text = await issuer.mint('test', options);
  const check = await checkCertificate(text, { trust: [issuer.certificate], at: new Date() });

  expect(check).toMatchObject({ schema: false, signature: true });
});

test('packing a certificate anew does not make it another', async () => {
  const repacked = `HC1:${toBase45(zlibSync(unwrap(sound), { level: 0 }))}`;
  const idOf = (text) => certificateId(readCertificate(text));

  expect(repacked).not.toBe(sound);
  expect(idOf(repacked)).toBe(idOf(sound));
  expect(idOf(await issuer.mint('test'))).not.toBe(idOf(sound));
});
