import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasVectors, readVectors } from '../../../test/support/vectors.ts';
import { createEventCode, EventCodeError, readEventCode } from './index.ts';
import { decodePayload, encodePayload } from './payload.ts';
import { locationHashOf, locationIdOf } from './secrets.ts';
import { VENUE_TYPES } from './types.ts';

const CAFE = { description: 'Café Luise', address: 'Markt 1', type: 'food' };
const ORIGINAL = 'https://e.coronawarn.app?v=1#';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const bytesOf = (text) => Buffer.from(text.split('#')[1], 'base64url');
const linkOf = (bytes) => ORIGINAL + Buffer.from(bytes).toString('base64url');

/** A code as another generator might make it, without our checks. */
function foreignCode(changes, seed = new Uint8Array(16)) {
  return linkOf(encodePayload({ venue: { ...CAFE, ...changes }, seed }, new Uint8Array(96)));
}

function faultOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof EventCodeError) return error.code;
    throw error;
  }
}

test('any venue comes back from its code, under the hash of the payload', () => {
  const line = fc
    .string({ unit: 'grapheme', minLength: 1, maxLength: 12 })
    .filter((text) => text.trim() !== '' && text.length <= 100);
  const times = fc
    .tuple(fc.integer({ min: 1, max: 2 ** 33 }), fc.nat(1e6))
    .map(([at, length]) => ({ start: new Date(at * 1000), end: new Date((at + length) * 1000) }));
  const venues = fc.record({
    description: line,
    address: line,
    type: fc.constantFrom(...VENUE_TYPES),
    defaultStayMinutes: fc.integer({ min: 1, max: 1440 }),
  });

  const property = fc.property(venues, fc.option(times), (fields, when) => {
    const { text } = createEventCode({ ...fields, ...when });
    const { locationId, ...read } = readEventCode(text);

    expect(read).toEqual({ ...fields, ...when, text });
    expect(hex(locationId)).toBe(
      createHash('sha256').update('CWA-GUID').update(bytesOf(text)).digest('hex'),
    );
  });

  fc.assert(property, { seed: 5 });
});

test('two codes for the same venue have nothing to do with each other', () => {
  expect(createEventCode(CAFE).locationId).not.toEqual(createEventCode(CAFE).locationId);
});

test('one payload is one venue, whatever link it comes in', () => {
  const { text, locationId } = createEventCode(CAFE, { appUrl: 'https://befund.example/' });
  const payload = bytesOf(text).toString('base64url');
  const withUnknownField = Buffer.concat([bytesOf(text), Buffer.from([0x78, 0x01])]);

  expect(text).toBe(`https://befund.example/e?v=1#${payload}`);

  for (const link of [
    ORIGINAL + payload,
    ` ${ORIGINAL}${payload}\r\n`,
    ORIGINAL + bytesOf(text).toString('base64'),
    `https://e.coronawarn.app/?v=1#${payload}`,
    `https://vendor.example/table/7#e30/CWA1/${payload}`,
    linkOf(withUnknownField),
  ]) {
    expect(readEventCode(link).locationId, link).toEqual(locationId);
  }
});

test.each([
  ['prefix', 'https://e.coronawarn.app?v=2#CAE'],
  ['prefix', 'https://befund.example/s?v=1#CAE'],
  ['too-long', ORIGINAL + 'A'.repeat(8192)],
  ['encoding', `${ORIGINAL}not base64`],
  ['encoding', foreignCode().slice(0, -20)],
  ['description', ORIGINAL],
  ['description', foreignCode({ description: 'x'.repeat(256) })],
  ['address', foreignCode({ address: 'Markt 1\nBerlin' })],
  ['times', foreignCode({ start: new Date(2000), end: new Date(1000) })],
  ['times', foreignCode({ end: new Date(8e15) })],
  ['seed', foreignCode({}, new Uint8Array(15))],
])('a scan is refused for its %s', (fault, text) => {
  expect(faultOf(() => readEventCode(text))).toBe(fault);
});

test('a scan takes the long texts and unknown types that other generators write', () => {
  const code = readEventCode(foreignCode({ description: 'x'.repeat(255), type: 'new' }));

  expect(code).toMatchObject({ description: 'x'.repeat(255), type: 'unspecified' });
});

test.each([
  ['description', { description: ' ' }],
  ['address', { address: 'x'.repeat(101) }],
  ['type', { type: 'bar' }],
  ['times', { start: new Date() }],
  ['times', { end: new Date() }],
  ['times', { start: new Date(Number.NaN), end: new Date() }],
  ['times', { defaultStayMinutes: 1441 }],
  ['prefix', {}, { appUrl: 'befund.example' }],
])('no code is made with a wrong %s', (fault, changes, options) => {
  expect(faultOf(() => createEventCode({ ...CAFE, ...changes }, options))).toBe(fault);
});

test('damaged codes are refused with a named fault, or are still a venue', () => {
  const intact = bytesOf(foreignCode({ start: new Date(1e12), end: new Date(2e12) }));
  const damaged = fc
    .array(fc.tuple(fc.nat(intact.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 })
    .map((changes) => changes.reduce((bytes, [at, byte]) => bytes.with(at, byte), intact));
  const texts = fc.oneof(damaged.map(linkOf), fc.uint8Array().map(linkOf), fc.string());

  const property = fc.property(texts, (text) => {
    if (!faultOf(() => readEventCode(text))) expect(readEventCode(text).locationId.length).toBe(32);
  });

  fc.assert(property, { seed: 5, numRuns: 2000 });
});

describe.skipIf(!hasVectors)("the original app's codes", () => {
  const locations = () => readVectors('warnings/check-ins.json').locations;

  test('have the same ids here', () => {
    expect(locations()).toHaveLength(2);

    for (const { url, locationId, locationIdHash } of locations()) {
      const id = locationIdOf(decodePayload(bytesOf(url)).canonical);

      expect([hex(id), hex(locationHashOf(id))]).toEqual([locationId, locationIdHash]);
    }
  });

  test('are scanned, unless their seed is short', () => {
    const [party, shop] = locations();

    expect(faultOf(() => readEventCode(party.url))).toBe('seed');
    expect(readEventCode(shop.url)).toMatchObject({
      description: 'Apple Computer, Inc.',
      address: '1958 Fohe Road',
      type: 'food',
      defaultStayMinutes: 169,
    });
  });
});
