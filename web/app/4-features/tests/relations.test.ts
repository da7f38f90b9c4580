import { expect, test } from 'vitest';
import { days } from '#protocol/lib/time.ts';
import { followUpOf, isEarlier } from './relations.ts';

const MIA = { givenName: 'Mia', familyName: 'Roth', birthDate: '2015-02-01' };
const NOW = days(20);

const held = (id, kind, outcome, day, more = {}) => ({
  ...{ id, kind, outcome, person: null, wasRevised: false },
  ...{ testedAt: days(day), registeredAt: days(day), ...more },
});

const rapid = held('rapid', 'antigen', 'positive', 5, { person: MIA });

test.each([
  ['positive', 6, {}, 'confirmed'],
  ['negative', 6, {}, 'unconfirmed'],
  ['pending', 6, {}, 'open'],
  ['invalid', 6, {}, 'open'],
  ['negative', 4, {}, undefined],
  ['negative', 19.5, {}, undefined],
  ['negative', 6, { familyMember: 'Ben' }, undefined],
  ['negative', 6, { person: { ...MIA, givenName: 'Twin' } }, undefined],
])('a %s PCR test on day %s with %j leaves the rapid test %s', (outcome, day, more, verdict) => {
  const pcr = held('pcr', 'lab-pcr', outcome, day, more);

  expect(followUpOf(rapid, [rapid, pcr], NOW)?.verdict).toBe(verdict);
  expect(followUpOf(pcr, [rapid, pcr], NOW)?.verdict).toBe(verdict);
});

test('a PCR test that still waits does not hide the one that has answered', () => {
  const pcrs = [held('a', 'lab-pcr', 'positive', 6), held('b', 'lab-pcr', 'pending', 9)];

  expect(followUpOf(rapid, [rapid, ...pcrs], NOW).pcr.id).toBe('a');
});

test('only a later sample of the owner, of the same kind, makes a test an earlier one', () => {
  const stored = [
    rapid,
    held('scanned late', 'antigen', 'negative', 3, { registeredAt: days(9) }),
    held('pcr', 'lab-pcr', 'negative', 7),
    held('child', 'antigen', 'negative', 8, { familyMember: 'Ben' }),
  ];

  expect(stored.filter((one) => isEarlier(one, stored))).toEqual([stored[1]]);
});
