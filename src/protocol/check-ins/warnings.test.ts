import { createHmac } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasVectors, readVectors } from '../../../test/support/vectors.ts';
import { matchCheckIns, prepareCheckIns, prepareHostWarning } from './index.ts';
import { spanOf } from './intervals.ts';
import { decryptCheckIn, encryptCheckIn } from './reports.ts';
import { encryptionKeyOf, macKeyOf } from './secrets.ts';

const CAFE = new Uint8Array(32).fill(1);
const GYM = new Uint8Array(32).fill(2);
const RECORD = { startIntervalNumber: 2_950_000, period: 6, transmissionRiskLevel: 7 };
const disclosure = { symptoms: { kind: 'not-stated' }, now: new Date('2026-03-20T20:00Z') };

const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** Times are days of March 2026, as in `19T10:00`. */
function stay(start, end, locationId = CAFE) {
  return { locationId, start: new Date(`2026-03-${start}Z`), end: new Date(`2026-03-${end}Z`) };
}

async function opened(reports) {
  const records = await Promise.all(reports.map((report) => decryptCheckIn(CAFE, report)));
  const short = (instant) => instant.toISOString().slice(8, 16);

  return records
    .map((record) => ({ ...spanOf(record), level: record.transmissionRiskLevel }))
    .map(({ start, end, level }) => `${short(start)} ${short(end)} ${level}`)
    .sort();
}

describe('a report', () => {
  test.skipIf(!hasVectors)("is the original app's, byte for byte", async () => {
    const { reports } = readVectors('warnings/check-ins.json');
    expect(reports).toHaveLength(2);

    for (const vector of reports) {
      const { startIntervalNumber, period, transmissionRiskLevel } = vector;
      const record = { startIntervalNumber, period, transmissionRiskLevel };
      const id = Buffer.from(vector.locationId, 'hex');

      const report = await encryptCheckIn(id, record, Buffer.from(vector.iv, 'hex'));
      const values = { ...report, encryptionKey: encryptionKeyOf(id), macKey: macKeyOf(id) };

      for (const [name, bytes] of Object.entries(values)) expect(hex(bytes)).toBe(vector[name]);
      expect(await decryptCheckIn(id, report)).toEqual(record);
    }
  });

  test('opens only for its venue, and only unchanged', async () => {
    const report = await encryptCheckIn(CAFE, RECORD);

    expect(await decryptCheckIn(CAFE, report)).toEqual(RECORD);
    expect(await decryptCheckIn(GYM, report)).toBeUndefined();

    for (const part of ['iv', 'encryptedCheckInRecord', 'mac']) {
      const changed = { ...report, [part]: report[part].with(3, report[part][3] ^ 1) };
      expect(await decryptCheckIn(CAFE, changed)).toBeUndefined();
    }
  });

  test('of rubbish from a guest who knows the key stops no matching', async () => {
    const honest = await prepareCheckIns([stay('19T10:00', '19T11:00')], disclosure);
    const bytes = fc.oneof(fc.uint8Array(), fc.uint8Array({ minLength: 16, maxLength: 16 }));

    const property = fc.asyncProperty(bytes, bytes, async (iv, encryptedCheckInRecord) => {
      const mac = createHmac('sha256', macKeyOf(CAFE)).update(iv).update(encryptedCheckInRecord);
      const rubbish = { ...honest[0], iv, encryptedCheckInRecord, mac: mac.digest() };

      const overlaps = await matchCheckIns([stay('19T10:00', '19T11:00')], [rubbish, ...honest]);
      expect(overlaps).toHaveLength(1);
    });

    await fc.assert(property, { seed: 5 });
  });
});

describe('preparing check-ins', () => {
  test.each([
    ['drops a stay under ten minutes', '19T10:00', '19T10:09:59', []],
    ['drops a stay that ends before it starts', '19T11:00', '19T10:00', []],
    ['doubles a short stay', '19T10:00', '19T10:10', ['19T10:00 19T10:20 6']],
    ['adds at most half an hour', '19T10:00', '19T12:00', ['19T10:00 19T12:30 6']],
    ['aligns to the first interval', '19T10:02', '19T11:04', ['19T10:00 19T11:30 6']],
    ['aligns to the last, if more is in it', '19T10:08', '19T11:07', ['19T10:10 19T11:40 6']],
    ['splits at midnight', '18T23:00', '19T00:30', ['18T23:00 19T00:00 7', '19T00:00 19T01:00 6']],
    ['drops a day at level 2', '12T23:00', '13T00:30', ['13T00:00 13T01:00 3']],
    [
      'reaches into tomorrow',
      '20T23:00',
      '20T23:50',
      ['20T23:00 21T00:00 5', '21T00:00 21T00:20 5'],
    ],
  ])('%s', async (_, start, end, expected) => {
    expect(await opened(await prepareCheckIns([stay(start, end)], disclosure))).toEqual(expected);
  });

  test('hides the order of visits', async () => {
    const venues = Array.from({ length: 30 }, (_, index) => new Uint8Array(32).fill(index));
    const stays = venues.map((venue) => stay('19T10:00', '19T11:00', venue));
    const order = async () =>
      (await prepareCheckIns(stays, disclosure)).map((report) => hex(report.locationIdHash));

    const [first, second] = [await order(), await order()];
    expect(first).not.toEqual(second);
    expect(first.toSorted()).toEqual(second.toSorted());
  });

  test("a host's warning has one level on every day", async () => {
    expect(await opened(await prepareHostWarning(stay('10T23:00', '11T00:30')))).toEqual([
      '10T23:00 11T00:00 5',
      '11T00:00 11T01:00 5',
    ]);
  });
});

describe('matching', () => {
  const warn = (start = '19T10:00', end = '19T11:00') =>
    prepareCheckIns([stay(start, end)], disclosure);
  const minutesOf = async (own, reports) =>
    (await matchCheckIns([own], reports)).map(({ minutes }) => minutes).sort();

  test.each([
    ['within the warning', stay('19T10:15', '19T10:40'), [25]],
    ['around it', stay('19T08:00', '19T14:00'), [90]],
    ['in the air left behind', stay('19T11:19:20', '19T14:00'), [11]],
    ['that ends as it starts', stay('19T09:00', '19T10:00'), []],
    ['on another day', stay('18T10:00', '18T11:00'), []],
    ['elsewhere', stay('19T10:00', '19T11:00', GYM), []],
  ])('a stay %s', async (_, own, expected) => {
    expect(await minutesOf(own, await warn())).toEqual(expected);
  });

  test('two guests count twice, and a repeated report once', async () => {
    const [first, second] = [await warn(), await warn()];
    const own = stay('19T10:00', '19T10:20');

    expect(await minutesOf(own, [...first, ...second, ...first])).toEqual([20, 20]);
  });

  test('an endless warning counts for the days of the stay, and no longer', async () => {
    const endless = await encryptCheckIn(CAFE, { ...RECORD, period: 2 ** 32 - 1 });

    expect(await minutesOf(stay('18T23:40', '19T00:30'), [endless])).toEqual([20, 30]);
  });
});
