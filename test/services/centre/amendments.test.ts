import { expect, test } from 'vitest';
import { readTestLink } from '#protocol/index.ts';
import { minutes } from '#protocol/lib/time.ts';
import { changeSite, checkIn, find, NASAL, openCentre } from '../../support/day.ts';

const board = (staff) => staff.call('GET /api/sites/:id/board', { params: { id: staff.siteId } });
const correct = (staff, params, body) =>
  staff.call('POST /api/tests/:id/corrections', {
    params,
    body: { why: 'Typed wrongly', ...body },
  });
const cancel = (staff, params) =>
  staff.call('POST /api/tests/:id/cancel', { params, body: { why: 'Wrong person' } });

test('a cancelled test leaves the board and takes no result, and its booking can be checked in again', async () => {
  const { network, staff, visitor } = await openCentre();
  const booked = await visitor.book();
  const phone = await network.app.register(readTestLink(booked.link));
  const started = await checkIn(staff, booked);

  for (const _ of [1, 2]) await cancel(staff, started);
  await network.drain();

  expect((await board(staff)).open).toEqual([]);
  expect((await network.app.fetchResult(phone)).outcome).toBe('redeemed');
  expect((await visitor.ask('POST /api/booking/read', { body: booked })).status).toBe(404);
  expect(await staff.read(started)).toMatchObject({
    isCancelled: true,
    link: null,
    amendments: [{ fields: [], reason: 'Wrong person', by: 'Ada Admin' }],
  });
  await expect(staff.save(started, 'negative')).rejects.toThrow('test-cancelled');

  const again = await checkIn(staff, booked, { consent: (await staff.newTest()).consent });
  expect(again.isLinkReplaced).toBe(true);

  await staff.save(again, 'negative');
  await expect(cancel(staff, again)).rejects.toThrow('has-result');
  await changeSite(staff, { closed: true });
});

test('a corrected sample time and reason reach the phone, the counts and the search, with a log entry', async () => {
  const { network, staff } = await openCentre();
  const started = await staff.register({ kit: { ...NASAL, lot: 'L-2' } });
  const phone = await network.app.register(started.code);
  await staff.save(started, 'negative');
  await network.drain();

  const sampledAt = '2027-05-02T21:30:00.000Z';
  const changes = { sampledAt, reason: 'self-paid', kit: { code: NASAL.code, lot: 'L-1' } };
  for (const _ of [1, 2]) await correct(staff, started, changes);
  await network.drain();

  expect(await network.app.fetchResult(phone)).toMatchObject({
    outcome: 'negative',
    sampledAt: new Date(sampledAt),
  });
  expect(await staff.read(started)).toMatchObject({
    kit: { lot: 'L-1' },
    readyAt: '2027-05-02T21:50:00.000Z',
    readBy: '2027-05-02T22:05:00.000Z',
    results: [{}, { outcome: 'negative', reason: 'Typed wrongly' }],
    amendments: [{ fields: ['lot', 'reason', 'sampledAt'] }],
  });

  const query = { from: '2027-05-02', until: '2027-05-03', per: 'day', language: 'en' };
  const rows = (await staff.ask('GET /api/counts/export', { query })).text
    .trim()
    .split('\n')
    .slice(1);
  expect(rows).toEqual([expect.stringMatching(/^2027-05-02;.*;self-paid;1;1;0;0;/)]);

  const { entries } = await staff.call('GET /api/log', { query: { action: 'test-corrected' } });
  expect(entries).toMatchObject([
    { subject: started.sampleId, fields: ['lot', 'reason', 'sampledAt'] },
  ]);
  expect((await find(staff, 'Mustermann')).tests).toHaveLength(1);
});

test('a correction without a reason, into the future or to an expired lot changes nothing', async () => {
  const { network, staff } = await openCentre();
  const started = await staff.register({ kit: NASAL });
  const sampledAt = new Date(network.clock.now().getTime() + minutes(10));

  await expect(correct(staff, started, { reason: 'contact', why: ' ' })).rejects.toThrow('why');
  await expect(correct(staff, started, { reason: 'contact', sampledAt })).rejects.toThrow(
    'sample-time',
  );
  await expect(correct(staff, started, { kit: { ...NASAL, lot: 'L-0' } })).rejects.toThrow(
    'lot-expired',
  );
  expect(await staff.read(started)).toMatchObject({ reasonId: 'citizen', amendments: [] });
});

test('a consent given later brings the result to the app, and the earlier ones stay provable (C4)', async () => {
  const { network, staff } = await openCentre();
  const started = await staff.register({ app: 'anonymous', kit: NASAL });
  await staff.call('DELETE /api/tests/:id/consent', { params: started });
  await staff.save(started, 'negative');

  const { consent } = await staff.newTest({ consent: { certificate: true } });
  for (const _ of [1, 2])
    await staff.call('PUT /api/tests/:id/consent', { params: started, body: { consent } });
  await network.drain();

  const now = await staff.read(started);
  const code = readTestLink(now.link);

  expect(code).toMatchObject({ certificate: true, person: { familyName: 'Mustermann' } });
  expect((await network.app.fetchResult(await network.app.register(code))).outcome).toBe(
    'negative',
  );
  expect(now.earlierConsents).toMatchObject([
    { app: 'anonymous', wording: started.consent.wording, withdrawn: { by: 'Ada Admin' } },
  ]);
});

test("a booking's token does not answer for another person", async () => {
  const { visitor } = await openCentre();
  const body = await visitor.newBooking();
  await visitor.call('POST /api/booking', { body });

  const other = { ...body, person: { ...body.person, givenName: 'Max' } };
  await expect(visitor.call('POST /api/booking', { body: other })).rejects.toThrow(
    'booking-exists',
  );
});
