import { expect, test } from 'vitest';
import { readTestLink } from '#protocol/index.ts';
import { days, hours } from '#protocol/lib/time.ts';
import { changeSite, checkIn, find, NASAL, openCentre } from '../../support/day.ts';
import { mailsIn, startSmtp } from '../../support/mail.ts';
import { ERIKA, signInAgain, tokenOf } from '../../support/portal.ts';
import { foundIn, storedBytes } from '../../support/storage.ts';

const refusal = ({ status, body }) => [status, body.error];

test('a booking is confirmed over SMTP, and the link in the mail cancels it', async () => {
  const smtp = await startSmtp();
  const { network, staff, visitor } = await openCentre({
    settings: smtp.settings,
    site: { slotCapacity: 1 },
  });

  const booked = await visitor.book({ person: { givenName: 'Visit evil.example' } });
  await network.drain();

  const [mail] = smtp.mails;
  expect(mail.to).toBe('erika@example.org');
  expect(mail.subject).toContain('Montag, 3. Mai 2027 um 08:15');
  expect(mail.text).toContain(booked.code);
  expect(mail.text).not.toContain('evil');
  expect(mail.links).toContain(booked.link);
  expect((await visitor.offer()).slots[0]).toEqual({ at: booked.at, isFree: false });

  const body = { token: tokenOf(mail.links.at(-1)) };
  await visitor.call('POST /api/booking/cancel', { body });

  expect((await visitor.offer()).slots[0].isFree).toBe(true);
  expect((await find(staff, booked.code)).bookings).toEqual([]);
  expect(refusal(await visitor.ask('POST /api/booking/read', { body }))).toEqual([
    404,
    'unknown-booking',
  ]);
});

test('twelve people who want the last two places at once get two', async () => {
  const { visitor } = await openCentre();
  const wishes = [];

  for (let index = 0; index < 12; index++) {
    wishes.push(await visitor.newBooking({ person: { email: `p${index}@example.org` } }));
  }

  const answers = await Promise.all(
    wishes.map((body) => visitor.ask('POST /api/booking', { body })),
  );

  expect(answers.filter(({ status }) => status === 200)).toHaveLength(2);
  expect(answers.filter(({ body }) => body.error === 'slot-taken')).toHaveLength(10);
});

test('a request that is repeated books once', async () => {
  const { network, visitor } = await openCentre();
  const body = await visitor.newBooking();

  const [first, second] = await Promise.all(
    [1, 2].map(() => visitor.call('POST /api/booking', { body })),
  );
  await network.drain();

  expect(second.code).toBe(first.code);
  expect(await mailsIn(network)).toHaveLength(1);
});

test('only a slot that is offered can be booked', async () => {
  const { staff, visitor } = await openCentre({ site: { rapidPcr: false, daysAhead: 1 } });
  const ask = async (changes) =>
    refusal(await visitor.ask('POST /api/booking', { body: await visitor.newBooking(changes) }));

  for (const at of ['2027-05-03T05:45:00Z', '2027-05-03T07:07:00Z', '2027-05-05T07:00:00Z']) {
    expect(await ask({ at })).toEqual([409, 'slot-taken']);
  }

  expect(await ask({ kind: 'rapid-pcr' })).toEqual([409, 'not-offered']);
  expect(await ask({ person: { birthDate: '2020-01-01' } })).toEqual([400, 'guardian-needed']);

  const body = await visitor.newBooking();
  await changeSite(staff, { slotCapacity: 0 });
  expect(refusal(await visitor.ask('POST /api/booking', { body }))).toEqual([404, 'unknown-site']);
});

test('bookings are limited by network, as the proxy reports it, until the hour is over', async () => {
  const settings = { 'centre.bookingsPerHour': 2, 'centre.proxies': 1 };
  const { network, visitor } = await openCentre({ settings });
  const bodies = await Promise.all(
    [1, 2, 3, 4, 5].map((hour) => visitor.newBooking({ at: `2027-05-04T0${hour}:00:00Z` })),
  );

  const from = async (addresses, body) =>
    (await visitor.ask('POST /api/booking', { body, headers: { 'x-forwarded-for': addresses } }))
      .status;

  expect(await from('2001:db8:0:1::1', bodies[0])).toBe(200);
  expect(await from('2001:db8::1:0:0:0:2', bodies[1])).toBe(200);
  expect(await from('192.0.2.9, 2001:db8:0:1::3', bodies[2])).toBe(429);
  expect(await from('192.0.2.9', bodies[3])).toBe(200);

  network.clock.advance(hours(1));
  expect(await from('2001:db8:0:1::1', bodies[4])).toBe(200);
});

test('one e-mail address gets ten bookings a day', async () => {
  const { visitor } = await openCentre();
  for (let count = 0; count < 10; count++) await visitor.book();

  const body = await visitor.newBooking({ person: { email: 'Erika@Example.org' } });
  expect(refusal(await visitor.ask('POST /api/booking', { body }))).toEqual([429, 'too-many']);
});

test('the check-in keeps the link and the first-person consent, and happens once', async () => {
  const { network, staff, visitor } = await openCentre();
  const booked = await visitor.book();
  const registration = await network.app.register(readTestLink(booked.link));

  const started = await checkIn(staff, { code: ` ${booked.code.toLowerCase()}` });
  await staff.save(started, 'negative');
  await network.drain();

  expect(started).toMatchObject({ link: booked.link, isLinkReplaced: false });
  expect(started.consent.recorded.by).toBeNull();
  expect(started.consent.wording).toMatch(/^Ich /);
  expect((await network.app.fetchResult(registration)).outcome).toBe('negative');

  await expect(checkIn(staff, booked)).rejects.toThrow('checked-in');
  const cancelling = await visitor.ask('POST /api/booking/cancel', { body: booked });
  expect(refusal(cancelling)).toEqual([409, 'checked-in']);
});

test('a name that the identity check corrects gets a new link, and the old one is not shown', async () => {
  const { staff, visitor } = await openCentre();
  const booked = await visitor.book();

  const started = await checkIn(staff, booked, {
    person: { ...ERIKA, givenName: 'Erika Maria', email: 'erika@example.org' },
  });

  expect(readTestLink(started.link).person.givenName).toBe('Erika Maria');
  expect(started.isLinkReplaced).toBe(true);
  expect((await visitor.call('POST /api/booking/read', { body: booked })).link).toBeNull();
});

test('someone who booked as an adult and is a child needs a guardian at the desk', async () => {
  const { staff, visitor } = await openCentre();
  const person = { ...ERIKA, birthDate: '2015-12-23' };

  await expect(checkIn(staff, await visitor.book(), { person })).rejects.toThrow('consent-needed');
});

test('a certificate that was booked needs a listed kit at the check-in', async () => {
  const { staff, visitor } = await openCentre();
  const booked = await visitor.book({ consent: { certificate: true } });

  await expect(checkIn(staff, booked, { kit: { code: 'X1' } })).rejects.toThrow('kit-not-listed');
  expect((await checkIn(staff, booked, { kit: NASAL })).consent.certificate).toBe(true);
});

test('the desk sees who is expected, by time, and can narrow the list', async () => {
  const { staff, visitor } = await openCentre();
  await visitor.book({ at: '2027-05-03T09:00:00Z', person: { familyName: 'Öztürk' } });
  await visitor.book({ at: '2027-05-04T07:00:00Z' });
  await checkIn(staff, await visitor.book());
  await visitor.book({ at: '2027-05-03T08:00:00Z' });

  const expected = (text) =>
    staff.call('POST /api/sites/:id/expected', {
      params: { id: staff.siteId },
      body: { day: '2027-05-03', text },
    });

  const all = await expected();
  expect(all.waiting.map(({ person }) => person.familyName)).toEqual(['Mustermann', 'Öztürk']);
  expect(all.checkedInCount).toBe(1);
  expect((await expected('oezt')).waitingCount).toBe(1);
});

test('a booking is stored sealed, and goes a week after its day', async () => {
  const { network, staff, visitor } = await openCentre();
  const booked = await visitor.book();
  const secrets = [booked.code, booked.token, 'Mustermann', 'erika@example.org'];

  expect(foundIn(await storedBytes(network.storage, 'centre'), secrets)).toEqual([]);

  const countAfter = async (span) => {
    network.clock.advance(span);
    await network.drain();
    return (await find(await signInAgain(network, staff), booked.code)).bookings.length;
  };

  expect(await countAfter(days(7))).toBe(1);
  expect(await countAfter(days(2))).toBe(0);
});
