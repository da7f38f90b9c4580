import { createCipheriv, hkdfSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasVectors, readVectors, vectorPath } from '../../../test/support/vectors.ts';
import { after, minutes } from '../lib/time.ts';
import { DEFAULT_RISK_SETTINGS } from '../risk/settings.ts';
import { SignedFileError } from '../signed-files/errors.ts';
import { decodeRiskSettings, encodeAppConfigs } from './app-config.ts';
import { decodeKeyExport, encodeExportedKeys, readKeyExport } from './key-export.ts';
import { createExposureKey, intervalOf, startOfInterval } from './keys.ts';
import { matchExposures } from './matching.ts';
import { onsetFromRiskLevel, riskLevelFromOnset } from './risk-levels.ts';
import { broadcastOf, derive } from './schedule.ts';
import { decodeWarningPackage } from './warning-package.ts';

const NOON = new Date('2026-03-01T12:00:00Z');
const hexOf = (bytes) => Buffer.from(bytes).toString('hex');

function heard(key, minute, { delay = 0 } = {}) {
  const sent = after(NOON, minutes(minute));
  const broadcast = broadcastOf(key, sent, { transmitPower: -20 });

  return { ...broadcast, at: after(sent, minutes(delay)), signal: -80, seconds: 300 };
}

test("a broadcast is what Node's own ciphers make of the key", () => {
  const key = createExposureKey(NOON);
  const subkey = (info) => Buffer.from(hkdfSync('sha256', key.keyData, '', info, 16));

  const block = Buffer.alloc(16);
  block.write('EN-RPI');
  block.writeUInt32LE(intervalOf(NOON), 12);

  const identifier = createCipheriv('aes-128-ecb', subkey('EN-RPIK'), null).update(block);
  const metadata = createCipheriv('aes-128-ctr', subkey('EN-AEMK'), identifier).update(
    '40ec0000',
    'hex',
  );

  const broadcast = heard(key, 9);
  expect([broadcast.identifier, broadcast.metadata].map(hexOf)).toEqual(
    [identifier, metadata].map(hexOf),
  );
  expect(() => heard(key, 12 * 60)).toThrow(/not valid at this time/);
});

test('sightings of a published key form windows of half an hour, once', () => {
  const [key, unpublished] = [createExposureKey(NOON), createExposureKey(NOON)];
  const published = { ...key, reportType: 2, daysSinceOnsetOfSymptoms: 2 };
  const sightings = [heard(key, 30), heard(unpublished, 5), heard(key, 0), heard(key, 25)];

  const scan = { minAttenuation: 60, seconds: 300 };
  const window = { reportType: 2, infectiousness: 'high' };

  expect(matchExposures([published, createExposureKey(NOON), published], sightings)).toEqual([
    { ...window, day: NOON, scans: [scan, scan] },
    { ...window, day: after(NOON, minutes(30)), scans: [scan] },
  ]);
});

test('a replay, a near miss, a revoked key and a time past the key match nothing', () => {
  const key = createExposureKey(NOON);
  const count = (sighting, fields) => matchExposures([{ ...key, ...fields }], [sighting]).length;
  const real = heard(key, 0);

  expect([-130, -120, 120, 130].map((delay) => count(heard(key, 0, { delay })))).toEqual([
    0, 1, 1, 0,
  ]);
  expect(count({ ...real, identifier: real.identifier.with(15, real.identifier[15] ^ 1) })).toBe(0);
  expect(count(real, { reportType: 5 })).toBe(0);
  expect([72, 73].map((rollingPeriod) => count(real, { rollingPeriod }))).toEqual([0, 1]);
});

test('an exported key has all six fields, also those with their default value', () => {
  const key = {
    keyData: new Uint8Array(16),
    transmissionRiskLevel: 7,
    rollingStartIntervalNumber: 144,
    rollingPeriod: 144,
    reportType: 1,
    daysSinceOnsetOfSymptoms: 1,
  };

  expect(hexOf(encodeExportedKeys([key]))).toBe(
    `3a1e0a10${'00'.repeat(16)}100718900120900128013002`,
  );
});

test('risk settings come back as they were published', () => {
  const own = { ...DEFAULT_RISK_SETTINGS, checkInDay: { high: 12.5 }, shortestStayMinutes: 0 };

  expect(decodeRiskSettings(encodeAppConfigs(own, ['DE']).android)).toEqual(own);
  expect(() => decodeRiskSettings(new Uint8Array())).toThrow(SignedFileError);
});

test('any bytes are read or called damaged', () => {
  const withHeader = (bytes) =>
    decodeKeyExport(Buffer.concat([Buffer.from('EK Export v1    '), bytes]));
  const readers = fc.constantFrom(
    decodeKeyExport,
    withHeader,
    decodeWarningPackage,
    decodeRiskSettings,
  );

  fc.assert(
    fc.property(readers, fc.uint8Array({ max: 70, maxLength: 40 }), (read, bytes) => {
      try {
        expect(read(bytes)).toBeTypeOf('object');
      } catch (error) {
        expect(error).toMatchObject({ code: 'damaged' });
      }
    }),
    { seed: 5, numRuns: 1000 },
  );
});

describe.skipIf(!hasVectors)('the public vectors', () => {
  test('the key schedule gives all 144 broadcasts', () => {
    const vector = readVectors('warnings/gaen-key-schedule.json');
    const key = { ...vector, keyData: Buffer.from(vector.tek, 'hex') };

    const broadcasts = vector.intervals.map(({ interval }) => {
      const sent = broadcastOf(key, startOfInterval(interval), { transmitPower: 8 });

      return { interval, rpi: hexOf(sent.identifier), aem: hexOf(sent.metadata) };
    });

    expect(hexOf(derive(key.keyData, 'EN-RPIK'))).toBe(vector.rpik);
    expect(hexOf(derive(key.keyData, 'EN-AEMK'))).toBe(vector.aemk);
    expect(broadcasts).toHaveLength(144);
    expect(broadcasts).toEqual(vector.intervals);
  });

  test.each([
    ['google', 'cwa', 'US', 1590159600, 1590246000, 2],
    ['cwa', 'google', 'DE', 1590883200, 1590969600, 24_131],
  ])("the %s export verifies with its key, and not with %s's", async (own, other, ...facts) => {
    const zip = readFileSync(vectorPath(`warnings/${own}-export.zip`));
    const keyOf = (name) => ({
      publicKeys: [readFileSync(vectorPath(`warnings/${name}-export.pub.pem`), 'utf8')],
    });

    const { region, start, end, keys } = await readKeyExport(zip, keyOf(own));

    expect([region, start / 1000, end / 1000, keys.length]).toEqual(facts);
    await expect(readKeyExport(zip, keyOf(other))).rejects.toMatchObject({ code: 'signature' });
  });

  test('levels and days since onset convert as the tables say', () => {
    const { defaultTrl, dsosFromTrl, trlFromDsos } = readVectors('warnings/trl-dsos.json');
    const listed = new Map(
      trlFromDsos.flatMap(({ firstDsos, trl }) =>
        trl.map((level, step) => [firstDsos + step, level]),
      ),
    );
    const all = Array.from({ length: 4100 }, (_, index) => index - 50);

    expect(all.map(riskLevelFromOnset)).toEqual(all.map((days) => listed.get(days) ?? defaultTrl));
    expect(Object.keys(dsosFromTrl).map(onsetFromRiskLevel)).toEqual(Object.values(dsosFromTrl));
  });
});
