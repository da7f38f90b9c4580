import { createHash } from 'node:crypto';
import { p256 } from '@noble/curves/nist.js';
import { describe, expect, test } from 'vitest';
import { createIssuer, revocationsOf, rule } from '../../../test/support/certificates.ts';
import { after, before, days, hours, milliseconds } from '../lib/time.ts';
import { encodeCose } from './cose.ts';
import {
  certificateState,
  checkAtDoor,
  checkCertificate,
  checkForCountry,
  readCertificate,
} from './index.ts';
import { UNKNOWN_KID } from './revocation.ts';
import { describeRule } from './rules.ts';
import { wrap } from './wrapping.ts';

const at = new Date('2022-03-01T12:00:00Z');
const issuer = await createIssuer();
const vaccination = await issuer.mint('vaccination', { at });

const stateOf = (text, lists = issuer.lists(), time = at) =>
  certificateState(readCertificate(text), lists, time);

describe('signatures', () => {
  test.each(['ES256', 'PS256'])('%s verifies with its own signer only', async (algorithm) => {
    const own = await createIssuer({ algorithm });
    const text = await own.mint('recovery', { at });
    const isSigned = async (...trust) => (await checkCertificate(text, { trust, at })).signature;

    expect(await isSigned(new Uint8Array(3), issuer.certificate, own.certificate)).toBe(true);
    expect(await isSigned(issuer.certificate)).toBe(false);
    expect(await isSigned()).toBe(false);
  });

  test.each([
    ['1.3.6.1.4.1.1847.2021.1.2', ['vaccination']],
    ['1.3.6.1.4.1.0.1847.2021.1.3', ['recovery']],
    ['1.3.6.1.5.5.7.3.2', ['test', 'vaccination', 'recovery']],
  ])('key usage %s allows %j', async (usage, allowed) => {
    const own = await createIssuer({ usages: [usage] });

    for (const type of ['test', 'vaccination', 'recovery']) {
      const check = await checkCertificate(await own.mint(type), { trust: [own.certificate], at });

      expect(check.keyUsage).toBe(allowed.includes(type));
    }
  });

  test('an invalid certificate says why', async () => {
    const { cose } = readCertificate(vaccination);
    const forged = wrap(encodeCose({ ...cose, signature: cose.signature.toReversed() }));
    const lapsed = await createIssuer({ notAfter: before(at, days(1)) });
    const fromLapsed = await lapsed.mint('test', { at: before(at, days(2)) });

    expect((await stateOf(forged)).fault).toBe('signature');
    expect((await stateOf(fromLapsed)).fault).toBe('unknown-signer');
    expect((await stateOf(fromLapsed, lapsed.lists())).fault).toBe('signer-not-valid');
  });
});

test('a certificate is valid, then expiring for 27 days, then expired', async () => {
  const { expiresAt } = readCertificate(vaccination);
  const stateAt = async (time) => (await stateOf(vaccination, issuer.lists(), time)).state;
  const isCurrent = async (time) =>
    (await checkCertificate(vaccination, { trust: [], at: time })).current;

  expect(await stateAt(before(expiresAt, days(27) + 1))).toBe('valid');
  expect(await stateAt(before(expiresAt, days(27)))).toBe('expiring');
  expect(await stateAt(expiresAt)).toBe('expired');

  const times = [before(at, milliseconds(1)), at, expiresAt, after(expiresAt, milliseconds(1))];
  expect(await Promise.all(times.map(isCurrent))).toEqual([false, true, true, false]);
});

describe('revocation', () => {
  const { cose, entry } = readCertificate(vaccination);
  const kid = Buffer.from(issuer.kid).toString('hex');
  const hash = (input) => createHash('sha256').update(input).digest('hex').slice(0, 32);

  test.each([
    [`${kid}0a`, hash(cose.signature.subarray(0, 32)), 'revoked'],
    [`${kid}0b`, hash(entry.ci), 'revoked'],
    [`${kid}0c`, hash(`DE${entry.ci}`), 'revoked'],
    [`${UNKNOWN_KID}0b`, hash(entry.ci), 'revoked'],
    [`${kid}0c`, hash(entry.ci), 'valid'],
    ['00000000000000000b', hash(entry.ci), 'valid'],
  ])('case %#', async (group, listed, state) => {
    const lists = issuer.lists({ revocations: { [group]: [listed] } });

    expect(await stateOf(vaccination, lists)).toEqual({ state });
  });

  test('turning the signature into its valid twin does not escape it', async () => {
    const { r, s } = p256.Signature.fromBytes(cose.signature);
    const signature = new p256.Signature(r, p256.Point.Fn.ORDER - s).toBytes();
    const twin = wrap(encodeCose({ ...cose, signature }));

    expect((await stateOf(twin)).state).toBe('valid');
    expect(
      (await stateOf(twin, issuer.lists({ revocations: revocationsOf(vaccination) }))).state,
    ).toBe('revoked');
  });
});

describe('rules', () => {
  const check = (lists, time = at) =>
    checkForCountry(readCertificate(vaccination), issuer.lists(lists), { country: 'DE', at: time });
  const resultUnder = async (...acceptanceRules) => (await check({ acceptanceRules })).result;

  test.each([
    [{}, 'failed'],
    [{ CertificateType: 'VACCINATION' }, 'failed'],
    [{ CertificateType: 'Test' }, 'passed'],
    [{ Country: 'AT' }, 'passed'],
    [{ ValidFrom: '2022-03-01T12:00:01Z' }, 'passed'],
    [{ ValidTo: '2022-03-01T12:00:00Z' }, 'failed'],
    [{ ValidTo: '2022-03-01T11:59:59Z' }, 'passed'],
    [{ Engine: 'OTHER' }, 'open'],
    [{ EngineVersion: '1.0.1' }, 'open'],
    [{ SchemaVersion: '1.10.0' }, 'open'],
    [{ SchemaVersion: '0.9.0' }, 'open'],
    [{ Logic: { var: 'payload.dob' } }, 'open'],
    [{ Logic: { or: [true, true] } }, 'open'],
  ])('a rule that says no, with %j, gives %s', async (changed, result) => {
    expect(await resultUnder(rule({ Logic: false, ...changed }))).toBe(result);
  });

  test('the highest version in force counts, and a failure outweighs an open rule', async () => {
    const older = rule({ Version: '1.9.0', Logic: false });
    const open = rule({ Identifier: 'GR-DE-0002', Engine: 'OTHER' });

    expect(await resultUnder(rule({ Version: '1.10.0' }), older)).toBe('passed');
    expect(
      await resultUnder(rule({ Version: '2.0.0', ValidFrom: '2030-01-01T00:00:00Z' }), older),
    ).toBe('failed');
    expect(await resultUnder(open, older)).toBe('failed');
  });

  test('rules see the value sets, the clock and the countries', async () => {
    const Logic = {
      and: [
        { in: [{ var: 'payload.v.0.mp' }, { var: 'external.valueSets.vaccines-covid-19-names' }] },
        {
          in: [
            { var: 'external.issuerCountryCode' },
            { var: 'external.valueSets.country-2-codes' },
          ],
        },
        { '===': [{ var: 'external.validationClock' }, at.toISOString()] },
      ],
    };
    const valueSets = { 'vaccines-covid-19-names': { 'EU/1/20/1528': 'Comirnaty' } };
    const lists = { acceptanceRules: [rule({ Logic })], valueSets, countries: ['DE'] };

    expect((await check(lists)).result).toBe('passed');
    expect((await check({ ...lists, countries: [] })).result).toBe('failed');
    expect((await check(lists, after(at, days(400)))).result).toBe('technical-failure');
  });

  test("only its issuer's invalidation rule blocks a certificate", async () => {
    const under = (Country) => check({ invalidationRules: [rule({ Country, Logic: false })] });

    expect(await under('DE')).toMatchObject({ state: 'blocked', result: 'failed' });
    expect(await under('AT')).toMatchObject({ state: 'valid', result: 'passed' });
  });

  test('a rule is described in the language, or else in English', () => {
    const Description = ['fr', 'en', 'de'].map((lang) => ({ lang, desc: `in ${lang}` }));

    expect(describeRule(rule({ Description }), 'de-AT')).toBe('in de');
    expect(describeRule(rule({ Description }), 'tr')).toBe('in en');
  });
});

describe('at a door', () => {
  const door = async (type, options, lists) =>
    checkAtDoor(await issuer.mint(type, { at, ...options }), issuer.lists(lists), {
      at,
      country: 'DE',
    });

  test('every type of certificate gets the same answer (A9)', async () => {
    const holder = {
      name: 'Jörg Weißmüller',
      standardName: 'WEISSMUELLER<<JOERG',
      birthDate: '1984-03-07',
    };

    for (const type of ['test', 'vaccination', 'recovery']) {
      expect(await door(type)).toEqual({ valid: true, holder });
    }
  });

  test.each([
    ['a positive test', 'test', { entry: { tr: '260373001' } }, 'not-accepted'],
    ['a first dose', 'vaccination', { entry: { dn: 1 } }, 'not-accepted'],
    ['a recovery that is over', 'recovery', { entry: { du: '2022-02-28' } }, 'not-accepted'],
    ['one from the future', 'test', { issuedAt: after(at, hours(1)) }, 'not-accepted'],
    ['an old one', 'test', { at: before(at, days(4)) }, 'expired'],
    ['one without an entry', 'test', { hcert: { t: [] } }, 'unreadable'],
  ])('%s is refused, with no name', async (_name, type, options, reason) => {
    expect(await door(type, options)).toEqual({ valid: false, reason });
  });

  test('a rule that stays open refuses too', async () => {
    const check = await door('test', {}, { acceptanceRules: [rule({ Engine: 'OTHER' })] });

    expect(check).toEqual({ valid: false, reason: 'not-accepted' });
  });
});
