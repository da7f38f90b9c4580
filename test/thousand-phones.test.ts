import fc from 'fast-check';
import { expect, test } from 'vitest';
import { after, before, days, hours, minutes, startOfHour } from '#protocol/lib/time.ts';
import { createPhone, meet } from './support/phones.ts';
import { startWarnings } from './support/warnings.ts';

const PHONES = 1000;
const DAYS = 6;

/** The first phones test positive and warn. With a key for each day, they fill one package. */
const WARNING = 24;

/** Each kind of meeting gives this risk on each of the days, whichever symptoms are not stated. */
const MEETINGS = [
  { minutes: 20, attenuation: 65, level: 'high' },
  { minutes: 15, attenuation: 55, level: 'high' },
  { minutes: 6, attenuation: 70, level: 'low' },
  { minutes: 2, attenuation: 55, level: 'none' },
  { minutes: 30, attenuation: 85, level: 'none' },
];

test('of 1,000 phones, exactly those that were exposed are warned', {
  timeout: 600_000,
}, async () => {
  const { network, clock, positive, pass } = await startWarnings({ 'warnings.minimumKeys': 140 });
  const url = network.endpoints.public;

  const phones = Array.from({ length: PHONES }, () => createPhone({ url, now: clock.now }));
  const expected = phones.map(() => ({}));

  // Each day the phones pair off anew, so that each has one meeting a day.
  const everyone = [...phones.keys()];
  const shuffled = fc.noBias(fc.shuffledSubarray(everyone, { minLength: PHONES }));

  fc.sample(shuffled, { seed: 1000, numRuns: DAYS }).forEach((order, age) => {
    const morning = before(startOfHour(clock.now()), days(age) + hours(3));

    for (let place = 0; place < PHONES; place += 2) {
      const [one, other] = [order[place], order[place + 1]];
      const { level, ...meeting } = MEETINGS[place % MEETINGS.length];
      const at = after(morning, minutes(place % 120));

      meet(phones[one], phones[other], { at, ...meeting });
      if (level === 'none') continue;

      const day = at.toISOString().slice(0, 10);
      if (one < WARNING) expected[other][day] = level;
      if (other < WARNING) expected[one][day] = level;
    }
  });

  for (const [index, phone] of phones.slice(0, WARNING).entries()) {
    await phone.warn(await positive(index % 2 ? 'antigen' : 'lab-pcr'));
  }
  for (const phone of phones.slice(WARNING, 2 * WARNING)) await phone.client.sendDecoy();

  // Today's keys are under embargo, and without them there are too few to publish.
  await pass(hours(14));
  const someone = expected.findIndex((days) => Object.values(days).includes('high'));
  expect((await phones[someone].risk()).level).toBe('none');

  await pass(hours(4));
  const found = [];

  for (let start = 0; start < PHONES; start += 10) {
    const risks = await Promise.all(phones.slice(start, start + 10).map((phone) => phone.risk()));

    found.push(
      ...risks.map(({ days }) => Object.fromEntries(days.map((own) => [own.day, own.level]))),
    );
  }

  const levels = expected.flatMap(Object.values);
  expect(levels.filter((level) => level === 'high').length).toBeGreaterThan(40);
  expect(levels.filter((level) => level === 'low').length).toBeGreaterThan(15);
  expect(found).toEqual(expected);
});
