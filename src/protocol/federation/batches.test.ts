import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { signerOfBatch } from '#client/federation/signatures.ts';
import { keysOf } from '../../../test/support/federation.ts';
import { hasVectors, readVectors } from '../../../test/support/vectors.ts';
import { recordOf } from './bytes-to-sign.ts';
import { decodeKeyBatch, encodeKeyBatch, KeyBatchError, keyBatchBytesToSign } from './index.ts';
import { uploadFaultOf } from './keys.ts';
import { dateAt, placeOfTag, tagAt } from './tags.ts';

const SEEDED = { seed: 6, numRuns: 200 };
const FORMATS = ['protobuf', 'json'];

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const text = (bytes) => Buffer.from(bytes).toString();
const fromJson = (value) => decodeKeyBatch(Buffer.from(JSON.stringify(value)), 'json');

const anyKey = fc.record({
  keyData: fc.uint8Array({ minLength: 16, maxLength: 16 }),
  rollingStartIntervalNumber: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
  rollingPeriod: fc.nat(),
  transmissionRiskLevel: fc.integer(),
  visitedCountries: fc.array(fc.string(), { maxLength: 3 }),
  origin: fc.string(),
  reportType: fc.nat(9),
  daysSinceOnsetOfSymptoms: fc.integer(),
});

describe.skipIf(!hasVectors)('the public vectors', () => {
  test.each(hasVectors ? readVectors('warnings/efgs-batches.json').batches : [])(
    '$name',
    async (vector) => {
      const keys = vector.keys.map(({ keyDataHex, ...fields }) => ({
        keyData: Uint8Array.from(Buffer.from(keyDataHex, 'hex')),
        ...fields,
      }));
      const at = new Date('2021-02-10T12:00:00Z');

      expect(hex(encodeKeyBatch(keys))).toBe(vector.protobufHex);
      expect(decodeKeyBatch(Uint8Array.from(Buffer.from(vector.protobufHex, 'hex')))).toEqual(keys);
      expect(JSON.parse(text(encodeKeyBatch(keys, 'json')))).toEqual(
        JSON.parse(vector.gatewayJson),
      );
      expect(decodeKeyBatch(Buffer.from(vector.gatewayJson), 'json')).toEqual(keys);
      expect(keys.map(recordOf)).toEqual(vector.recordsInInputOrder);
      expect(hex(keyBatchBytesToSign(keys))).toBe(vector.bytesToSignHex);
      expect(keys.flatMap((key) => uploadFaultOf(key, at) ?? [])).toEqual([]);

      if (!vector.cms) return;

      const check = (signed) =>
        signerOfBatch(signed, vector.cms.batchSignature, { country: keys[0].origin, at });

      expect((await check(keys)).raw.toString('base64')).toBe(vector.cms.certificateDerBase64);
      await expect(check(keys.slice(1))).rejects.toThrow('does not match');
    },
  );
});

test.each(FORMATS)('any batch survives %s', (format) => {
  const property = fc.property(fc.array(anyKey, { maxLength: 4 }), (keys) => {
    expect(decodeKeyBatch(encodeKeyBatch(keys, format), format)).toEqual(keys);
  });

  fc.assert(property, SEEDED);
});

test.each(FORMATS)('damaged %s is read or refused, and nothing else happens', (format) => {
  const whole = encodeKeyBatch(keysOf('DE', 3, { keyData: new Uint8Array(16) }, 1.7e12), format);
  const property = fc.property(
    fc.nat(whole.length - 1),
    fc.nat(255),
    fc.nat(9),
    (at, byte, cut) => {
      try {
        keyBatchBytesToSign(decodeKeyBatch(whole.with(at, byte).subarray(0, -cut || 1e6), format));
      } catch (error) {
        expect(error).toBeInstanceOf(KeyBatchError);
      }
    },
  );

  fc.assert(property, SEEDED);
});

test.each(FORMATS)('%s holds 5,000 keys and no more', (format) => {
  const read = (count) => decodeKeyBatch(encodeKeyBatch(keysOf('DE', count), format), format);

  expect(read(5000)).toHaveLength(5000);
  expect(() => read(5001)).toThrow('5,000 keys at most');
});

test('JSON omits zeros, reads a report type by number, and knows one spelling of the onset', () => {
  const [key] = fromJson({ keys: [{ reportType: 2, daysSinceOnsetOfSymptoms: 3, other: 1 }] });

  expect(key).toMatchObject({ reportType: 2, daysSinceOnsetOfSymptoms: 0 });
  expect(text(encodeKeyBatch([], 'json'))).toBe('{}');
  expect(text(encodeKeyBatch([{ ...key, daysSinceOnsetOfSymptoms: -3 }], 'json'))).toBe(
    '{"keys":[{"reportType":"CONFIRMED_CLINICAL_DIAGNOSIS","days_since_onset_of_symptoms":-3}]}',
  );
  expect(() => fromJson({ keys: [{ rollingPeriod: 'secret' }] })).toThrow(
    'This is no key batch in json: see the field rolling_period.',
  );
});

test('the signed bytes are records, sorted by their own base64', () => {
  const key = (start) => ({
    ...keysOf('DE')[0],
    keyData: Uint8Array.from(Buffer.from(`${start}AAAAAAAAAAAAAAAAAAA==`, 'base64')),
    rollingStartIntervalNumber: 2688048,
    visitedCountries: [],
    daysSinceOnsetOfSymptoms: -1,
  });
  const rest = 'AAAAAAAAAAAAAAAAAAA==.ACkEMA==.AAAAkA==.AAAACA==..REU=.AAAAAQ==./////w==.';

  // As text, "AAA" comes first. Encoded again, its "QUFB" comes after "QUF6".
  expect(text(keyBatchBytesToSign([key('AAA'), key('AAz')]))).toBe(`AAz${rest}AAA${rest}`);
});

test('tags order by day and then by number', () => {
  const tags = ['20261221-2', '20261221-10', '20261222-1', '20270101-1'];
  const places = tags.map(placeOfTag);

  expect(places.toSorted((a, b) => a - b).map(tagAt)).toEqual(tags);
  expect(dateAt(places[2])).toBe('2026-12-22');

  for (const tag of ['20260230-1', '20261221-0', '20261221-01', '20261221', '../x', '']) {
    expect(placeOfTag(tag), tag).toBeUndefined();
  }
});
