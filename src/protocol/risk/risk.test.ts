import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasVectors, readVectors } from '../../../test/support/vectors.ts';
import { before, days } from '../lib/time.ts';
import { calculateRisk, DEFAULT_RISK_SETTINGS, transmissionRisk } from './index.ts';

const now = new Date('2026-03-20T12:00:00Z');
const ago = (count) => before(now, days(count));

/** At level 5 and 70 dB, a minute counts as one. */
function window(minutes, { age = 1, minAttenuation = 70, ...rest } = {}) {
  const scans = [{ minAttenuation, seconds: minutes * 60 }];

  return { day: ago(age), reportType: 2, infectiousness: 'standard', scans, ...rest };
}

function overlap(minutes, { age = 1, level = 5, checkIn = 'café' } = {}) {
  return { checkIn, day: ago(age), minutes, transmissionRiskLevel: level };
}

const levelOf = (input) => calculateRisk({ now, ...input }).level;

describe('exposure windows', () => {
  test.each([
    [4.94, 'none'],
    [4.95, 'low'],
    [8.94, 'low'],
    [8.95, 'high'],
  ])('a day of %d normalised minutes, rounded to one decimal, is %s', (minutes, level) => {
    expect(levelOf({ windows: [window(minutes)] })).toBe(level);
  });

  test.each([
    [62, 11.25],
    [63, 9],
    [72, 9],
    [73, 90],
    [78, 90],
  ])('at %d dB it takes %d minutes to be high', (minAttenuation, minutes) => {
    expect(levelOf({ windows: [window(minutes, { minAttenuation })] })).toBe('high');
    expect(levelOf({ windows: [window(minutes * 0.99, { minAttenuation })] })).toBe('low');
  });

  test.each([
    [3, 'standard', 0.6],
    [3, 'high', 0.8],
    [2, 'high', 1.2],
    [1, 'standard', 1.4],
    [1, 'high', 1.6],
  ])('report type %d with %s infectiousness counts %d', (reportType, infectiousness, value) => {
    const key = { reportType, infectiousness };

    expect(levelOf({ windows: [window(9 / value, key)] })).toBe('high');
    expect(levelOf({ windows: [window(8.9 / value, key)] })).toBe('low');
  });

  test.each([{ minAttenuation: 79 }, { reportType: 4, infectiousness: 'high' }, { reportType: 5 }])(
    '%o never counts',
    (options) => expect(levelOf({ windows: [window(600, options)] })).toBe('none'),
  );

  test('windows add up within a day, and not across days', () => {
    const windows = [window(5), window(5)];
    const risk = calculateRisk({ now, windows });

    expect(risk.level).toBe('high');
    expect([...risk.windows.values()]).toEqual(['low', 'low']);
    expect(levelOf({ windows: [window(5), window(5, { age: 2 })] })).toBe('low');
  });
});

describe('check-ins', () => {
  test.each([
    [0, 8, 'none'],
    [600, 2, 'none'],
    [600, 9, 'none'],
    [1, 3, 'low'],
    [9, 5, 'low'],
    [10, 5, 'high'],
    [7, 8, 'high'],
  ])('%d minutes at level %d are %s', (minutes, level, expected) => {
    expect(levelOf({ overlaps: [overlap(minutes, { level })] })).toBe(expected);
  });

  test('a sum that is exactly the threshold reaches it, whatever floating point makes of it', () => {
    const overlaps = [3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 4, 4, 4].map((level) =>
      overlap(1, { level }),
    );

    expect(levelOf({ overlaps })).toBe('high');
    expect(levelOf({ overlaps: overlaps.toReversed() })).toBe('high');
  });

  test('two low check-ins make a high day', () => {
    const risk = calculateRisk({ now, overlaps: [overlap(6), overlap(6, { checkIn: 'gym' })] });

    expect(risk.days).toEqual([{ day: '2026-03-19', level: 'high' }]);
    expect(Object.fromEntries(risk.checkIns)).toEqual({ café: 'low', gym: 'low' });
  });
});

test('Bluetooth and check-ins are not added, and the worse of the two counts', () => {
  const risk = calculateRisk({
    now,
    windows: [window(8), window(9, { age: 3 })],
    overlaps: [overlap(9), overlap(1, { age: 3 }), overlap(1, { age: 0 })],
  });

  expect(risk.level).toBe('high');
  expect(risk.days).toEqual([
    { day: '2026-03-20', level: 'low' },
    { day: '2026-03-19', level: 'low' },
    { day: '2026-03-17', level: 'high' },
  ]);
});

test('an encounter counts for ten days, or as long as the settings say', () => {
  const old = { windows: [window(30, { age: 11 })], overlaps: [overlap(30, { age: 11 })] };

  expect(levelOf({ windows: [window(30, { age: 10 })] })).toBe('high');
  expect(levelOf({ overlaps: [overlap(30, { age: 10 })] })).toBe('high');
  expect(levelOf(old)).toBe('none');
  expect(levelOf({ ...old, settings: { ...DEFAULT_RISK_SETTINGS, maxAgeDays: 11 } })).toBe('high');
});

test('one more encounter never lowers the risk', () => {
  const rank = (overlaps) => ['none', 'low', 'high'].indexOf(levelOf({ overlaps }));
  const any = fc
    .tuple(fc.nat(12), fc.nat(14), fc.nat(9))
    .map(([minutes, age, level]) => overlap(minutes, { age, level }));

  fc.assert(
    fc.property(fc.array(any), any, (some, more) => rank([...some, more]) >= rank(some)),
    { seed: 5 },
  );
});

describe('transmission risk', () => {
  const ages = Array.from({ length: 15 }, (_, age) => age);
  const risks = (symptoms) => ages.map((age) => transmissionRisk(symptoms, ago(age), now));

  test.each([
    [{ kind: 'since', onset: '2026-03-17' }, 3, '568887642111111'],
    [{ kind: 'last-7-days' }, 701, '456777654321111'],
    [{ kind: '1-2-weeks' }, 708, '111123456677664'],
    [{ kind: 'over-2-weeks' }, 715, '111111111112345'],
    [{ kind: 'onset-unknown' }, 2000, '568887532111111'],
    [{ kind: 'none' }, 3000, '443211111111111'],
    [{ kind: 'not-stated' }, 4000, '567776432111111'],
  ])('%o', (symptoms, base, levels) => {
    expect(risks(symptoms)).toEqual(
      ages.map((age) => ({
        transmissionRiskLevel: Number(levels[age]),
        daysSinceOnsetOfSymptoms: base - age,
      })),
    );
  });

  test('an onset that is no date is refused', () => {
    expect(() => risks({ kind: 'since', onset: '2026-02-30' })).toThrow('real date');
  });

  test.skipIf(!hasVectors)("the original server derives the app's level from its days", () => {
    const { trlFromDsos, defaultTrl } = readVectors('warnings/trl-dsos.json');
    const derived = (dsos) =>
      trlFromDsos.map(({ firstDsos, trl }) => trl[dsos - firstDsos]).find(Boolean) ?? defaultTrl;

    // For the three spans of days, the original's app and server do not agree with each other.
    const answers = [
      ...ages.map((age) => ({ kind: 'since', onset: ago(age).toISOString().slice(0, 10) })),
      ...['onset-unknown', 'none', 'not-stated'].map((kind) => ({ kind })),
    ];

    for (const risk of answers.flatMap(risks)) {
      expect(risk.transmissionRiskLevel).toBe(derived(risk.daysSinceOnsetOfSymptoms));
    }
  });
});
