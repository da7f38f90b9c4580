import { expect, test } from 'vitest';
import { days, hours } from '#protocol/lib/time.ts';
import { idsOf, K, startWarnings } from '../../support/warnings.ts';

test('S10: only the keys of a PCR test leave, and only with consent', async () => {
  const { newKey, newTan, client, service } = await startWarnings();
  const leaving = [];

  for (const [earned, kind, consentToFederation, leaves] of [
    ['lab-pcr', 'lab-pcr', true, true],
    ['rapid-pcr', 'rapid-pcr', true, true],
    ['TEST', 'lab-pcr', true, true],
    ['lab-pcr', 'lab-pcr', false, false],
    ['antigen', 'antigen', true, false],
    ['antigen', 'lab-pcr', true, false],
    ['lab-pcr', 'antigen', true, false],
  ]) {
    const keys = [newKey()];
    await client.submit(await newTan(earned), { kind, keys, consentToFederation });
    if (leaves) leaving.push(...keys);
  }

  expect(idsOf(await service.federation.outgoing(100))).toEqual(idsOf(leaving));
});

test('a key leaves after its embargo, with its own values, once and while it is current', async () => {
  const { newKey, submit, clock, service } = await startWarnings();
  const { federation } = service;
  const [today, low, old] = [newKey(0), newKey(3, { transmissionRiskLevel: 1 }), newKey(14)];
  const report = { keys: [today, low, old], consentToFederation: true, visitedCountries: ['FR'] };

  await submit(report);
  expect(idsOf(await federation.outgoing(100))).toEqual(idsOf([low, old]));
  expect(await federation.outgoing(1)).toHaveLength(1);

  clock.advance(hours(15));
  expect(await federation.outgoing(100)).toEqual([
    {
      ...low,
      keyData: Buffer.from(low.keyData),
      reportType: 1,
      origin: 'DE',
      visitedCountries: ['DE', 'FR'],
    },
  ]);

  await federation.markSent([low]);
  await submit(report);
  expect(await federation.countOutgoing()).toBe(0);

  clock.advance(days(1));
  expect(idsOf(await federation.outgoing(100))).toEqual(idsOf([today]));
});

test('foreign keys are checked, rated anew and published once, by where they were', async () => {
  const { newKey, pass, keyPackage, service, day, json } = await startWarnings({
    'warnings.country': 'AT',
    'warnings.countries': 'FR, IT',
  });
  const foreign = (fields, age = 1) =>
    newKey(age, { reportType: 2, origin: 'FR', visitedCountries: [], ...fields });

  const visitor = foreign({ visitedCountries: ['AT'], daysSinceOnsetOfSymptoms: 0 });
  const elsewhere = foreign({ transmissionRiskLevel: 0x7fffffff });
  const keys = [
    visitor,
    elsewhere,
    foreign({ reportType: 3 }),
    foreign({ origin: 'US' }),
    foreign({ rollingPeriod: 145 }),
    foreign({ daysSinceOnsetOfSymptoms: 100 }),
    foreign({}, -1),
  ];

  const store = () => service.federation.storeForeign(keys);
  expect(await store()).toEqual({ stored: 2, repeated: 0, skipped: 5 });
  await pass();
  expect(await store()).toEqual({ stored: 0, repeated: 2, skipped: 5 });

  expect(await json(K)).toEqual(['AT', 'EUR']);
  expect((await keyPackage(`AT/date/${day()}/hour/10`)).keys).toMatchObject([
    { transmissionRiskLevel: 8 },
  ]);

  const europe = await keyPackage(`EUR/date/${day()}/hour/10`);
  expect(idsOf(europe.keys)).toEqual(idsOf([visitor, elsewhere]));
  expect(await service.federation.countOutgoing()).toBe(0);
});
