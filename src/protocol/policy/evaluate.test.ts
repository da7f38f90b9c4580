import { describe, expect, test } from 'vitest';
import { PROFILES } from '#services/policy/profiles/index.ts';
import { claimsOf, rule } from '../../../test/support/certificates.ts';
import { after, before, days, hours } from '../lib/time.ts';
import { evaluatePolicy } from './evaluate.ts';

const at = new Date('2022-08-15T12:00:00Z');
const AUGUST = PROFILES['2022-08'];
const JANSSEN = { mp: 'EU/1/20/1525' };
const TEXT = { de: 'Text', en: 'Text', tr: 'Metin' };

const dayAgo = (count) => before(at, days(count)).toISOString().slice(0, 10);

function held(type, entry, { state = 'valid', ...claims } = {}) {
  const content = claimsOf(type, { at, entry, ...claims });

  return { certificate: { ...content, type, entry: content.hcert[type[0]][0] }, state };
}

function shot(dose, age, entry, claims) {
  const [dn, sd] = dose.split('/').map(Number);

  return held('vaccination', { dn, sd, dt: dayAgo(age), ...entry }, claims);
}

const recovery = (age, claims) => held('recovery', { fr: dayAgo(age) }, claims);
const rapid = (age, entry) => held('test', { sc: before(at, hours(age)).toISOString(), ...entry });
const pcr = (age) => rapid(age, { tt: 'LP6464-4' });

const statusOf = (certificates, policy = AUGUST, options = {}) =>
  evaluatePolicy(policy, certificates, { at, timeZone: 'UTC', ...options });

test.each([
  ['a second dose of 14 days ago', 'OTHER', [shot('2/2', 14)]],
  ['a second dose of 15 days ago', '2G_PLUS', [shot('2/2', 15)]],
  ['a second dose of 91 days ago', '2G', [shot('2/2', 91)]],
  ['a third dose today', '2G_PLUS', [shot('3/3', 0)]],
  ['one dose of Janssen', 'OTHER', [shot('1/1', 60, JANSSEN)]],
  ['Janssen after a recovery', '2G', [recovery(400), shot('1/1', 100, JANSSEN)]],
  ['an unknown vaccine', 'OTHER', [shot('3/3', 60, { mp: 'Sputnik-V' })]],
  ['a recovery of 28 days ago', 'OTHER', [recovery(28)]],
  ['a recovery of 90 days ago', '2G_PLUS', [recovery(90)]],
  ['a recovery of 91 days ago', 'OTHER', [recovery(91)]],
  ['an old recovery after a first dose', '2G', [shot('1/2', 200), recovery(91)]],
  ['immunity and both tests', '2G_PLUS_PCR', [shot('2/2', 200), rapid(1), pcr(2)]],
  ['immunity and a rapid test', '2G_PLUS_RAT', [shot('2/2', 200), rapid(48)]],
  ['a PCR test of 72 hours', '3G_WITH_PCR', [pcr(72)]],
  ['a PCR test just over that', '3G_WITH_RAT', [pcr(72.001), rapid(1)]],
  ['a positive test', 'OTHER', [rapid(1, { tr: '260373001' })]],
  ['a revoked booster', 'OTHER', [shot('3/3', 60, {}, { state: 'revoked' })]],
  [
    'dates that do not exist',
    'OTHER',
    [shot('2/2', 0, { dt: '2021-13-45' }), rapid(1, { sc: '' })],
  ],
])('%s gives %s', (_, id, certificates) => {
  expect(statusOf(certificates).admission.id).toBe(id);
});

test('days begin at local midnight', () => {
  const evening = { at: new Date('2022-08-15T22:30:00Z') };
  const idIn = (timeZone) => statusOf([shot('2/2', 14)], AUGUST, { ...evening, timeZone });

  expect(idIn('UTC').admission.id).toBe('OTHER');
  expect(idIn('Europe/Berlin').admission.id).toBe('2G_PLUS');
});

test('the switch offers a test only beside another kind of certificate', () => {
  const [proof, current] = [shot('2/2', 200), pcr(30)];

  expect(statusOf([rapid(1), proof, current])).toMatchObject({
    mostRelevant: proof,
    test: current,
  });
  expect(statusOf([rapid(1), current])).toMatchObject({ mostRelevant: current, test: undefined });
});

test('the last profile knows no admission, shorter tests and more vaccines', () => {
  const certificates = [shot('2/2', 200), shot('3/3', 9, { mp: 'CoronaVac' }), pcr(30)];

  expect(statusOf(certificates, PROFILES.final)).toMatchObject({
    admission: undefined,
    test: undefined,
    vaccination: { id: 'COMPLETE_IMMUNIZATION' },
  });
});

test("a block leaves the person's other certificates in their own states", () => {
  const policy = { ...AUGUST, blocking: [{ when: { idContains: '/A123/' }, text: TEXT }] };
  const expired = shot('2/2', 200, {}, { state: 'expired' });

  const status = statusOf([expired, shot('3/3', 20, { ci: 'URN:UVCI:01DE/A123/X' })], policy);

  expect(status.certificates.map(({ state }) => state)).toEqual(['blocked', 'expired']);
  expect(status.admission.id).toBe('OTHER');
});

test("the policy's notice comes before a booster rule, and a broken rule hides none", () => {
  const when = { is: 'last dose', ageDays: { min: 180 } };
  const policy = { ...AUGUST, notices: [{ id: 'autumn', when, title: TEXT, text: TEXT }] };
  const boosterRules = [rule({ Logic: { or: [] } }), rule({ Identifier: 'BNR-DE-0002' })];
  const noticeFor = (one) => statusOf([one], policy, { boosterRules }).notice?.id;

  expect([shot('2/2', 180), shot('2/2', 179), recovery(180)].map(noticeFor)).toEqual([
    'autumn',
    'BNR-DE-0002',
    undefined,
  ]);
});

describe('renewal', () => {
  const expiringIn = (count) => ({ expiresAt: after(at, days(count)) });

  test.each([
    [29, undefined],
    [28, 'extend'],
    [-89, 'extend'],
    [-90, undefined],
  ])('%i days before its expiry, the offer is %s', (left, action) => {
    expect(statusOf([recovery(300, expiringIn(left))]).renewal?.action).toBe(action);
  });

  test('a certificate that was extended already is not offered again', () => {
    const old = recovery(300, { ...expiringIn(5), issuedAt: before(at, days(300)) });

    expect(statusOf([old, recovery(300)]).renewal).toBeUndefined();
  });

  test('recoding comes before extending, and needs the same name on both certificates', () => {
    const booster = shot('2/2', 100, {}, expiringIn(5));
    const first = (claims) => shot('1/1', 200, JANSSEN, claims);

    expect(statusOf([first(), booster]).renewal.action).toBe('renew');
    expect(statusOf([first({ nam: { fnt: 'KAYA' } }), booster]).renewal.action).toBe('extend');
  });
});
