import { expect, test } from 'vitest';
import { days, minutes } from '#protocol/lib/time.ts';
import { mailedPages, openCentre } from '../../support/day.ts';
import { mailsIn, startSmtp } from '../../support/mail.ts';
import { readPrintout } from '../../support/paper.ts';
import { ERIKA, signInAgain } from '../../support/portal.ts';
import { otherOperator } from '../../support/relay.ts';

const person = { email: 'erika@example.org' };
const BY_MAIL = { person, consent: { byMail: true } };

async function mailed(outcome = 'positive') {
  const centre = await openCentre();
  const started = await centre.staff.register(BY_MAIL);
  await centre.staff.save(started, outcome);

  const [token] = await mailedPages(centre.network);
  const open = (birthDate = ERIKA.birthDate, given = token) =>
    centre.visitor.ask('POST /api/result/read', { body: { token: given, birthDate } });

  return { ...centre, started, token, open };
}

test('the mail is the same whatever the result, and names nobody', async () => {
  const { network, staff } = await mailed('positive');
  network.clock.advance(1000);
  await staff.save(await staff.register(BY_MAIL), 'negative');
  await network.drain();

  const mails = await mailsIn(network);
  const [first, second] = mails.map(({ subject, text }) => subject + text.replace(/#\w+/, ''));

  expect(second).toBe(first);
  expect(first).not.toMatch(/positiv|negativ|Erika|Mustermann|v=1/i);
});

test('the birth date opens the page, with the result, the code for the app and the PDF', async () => {
  const { visitor, started, token, open } = await mailed();

  expect((await open()).body).toMatchObject({
    outcome: 'positive',
    link: started.link,
    person: ERIKA,
  });

  const file = await visitor.call('POST /api/result/certificate', {
    body: { token, birthDate: ERIKA.birthDate },
  });
  expect((await readPrintout(file)).text).toContain('Mustermann');
});

test('five wrong tries lock the page, also when they come at once, until a new link is mailed', async () => {
  const { network, staff, started, open } = await mailed();

  const guesses = await Promise.all(
    [1, 2, 3, 4, 5, 6, 7, 8, 9].map((day) => open(`1990-01-0${day}`)),
  );
  expect(guesses.map(({ status }) => status).sort()).toEqual([
    403, 403, 403, 403, 423, 423, 423, 423, 423,
  ]);
  expect((await open()).status).toBe(423);

  network.clock.advance(1000);
  await staff.call('POST /api/tests/:id/mail', { params: started });
  expect((await open(ERIKA.birthDate, (await mailedPages(network))[1])).status).toBe(200);
});

test('the page expires after seven days', async () => {
  const { network, open } = await mailed();

  network.clock.advance(days(7) - 1);
  expect((await open()).status).toBe(200);
  network.clock.advance(1);
  expect((await open()).status).toBe(404);
});

test('a correction is mailed too, and its link replaces the first', async () => {
  const { network, staff, started, open } = await mailed('negative');

  network.clock.advance(1000);
  await staff.save(started, 'positive', { follows: 1, reason: 'Faint line' });
  const [, newer] = await mailedPages(network);

  expect((await open()).status).toBe(404);
  expect((await open(ERIKA.birthDate, newer)).body).toMatchObject({
    outcome: 'positive',
    isCorrection: true,
  });
});

test('a corrected address voids the link that went to the wrong one', async () => {
  const { network, staff, started, open } = await mailed();

  network.clock.advance(1000);
  await staff.call('PUT /api/tests/:id/person', {
    params: started,
    body: { person: { ...ERIKA, email: 'right@example.org' } },
  });
  await network.drain();

  expect((await open()).status).toBe(404);
  expect((await mailsIn(network)).map(({ to }) => to)).toEqual([person.email, 'right@example.org']);
});

test('no mail goes out unasked, or after the consent is withdrawn', async () => {
  const { network, staff } = await openCentre();
  await staff.save(await staff.register({ person }), 'negative');

  const started = await staff.register({ ...BY_MAIL, app: 'none' });
  await staff.save(started, 'negative');
  await staff.call('DELETE /api/tests/:id/consent', { params: started });

  expect(await mailedPages(network)).toEqual([]);
  expect(await staff.tasks()).toMatchObject([{ kind: 'consent-withdrawn' }]);
  await expect(staff.register({ consent: { byMail: true } })).rejects.toThrow('email-needed');
});

test('when the upload is given up, staff get a task, and a mail needs its consent (C5, C9)', async () => {
  const operator = await otherOperator();
  const { network, staff } = await openCentre({ settings: operator.settings });
  const started = await staff.register({ person });

  await operator.goDown();
  await staff.save(started, 'negative');
  expect(await mailedPages(network)).toEqual([]);

  for (let retry = 0; retry < 5; retry++) {
    network.clock.advance(minutes(10));
    await network.drain();
  }

  const later = await signInAgain(network, staff);
  expect(await mailedPages(network)).toEqual([]);
  expect(await later.tasks()).toMatchObject([{ kind: 'delivery-failed' }]);

  const { consent } = await later.newTest(BY_MAIL);
  await later.call('PUT /api/tests/:id/consent', { params: started, body: { consent } });

  const [token] = await mailedPages(network);
  await later.call('POST /api/result/read', { body: { token, birthDate: ERIKA.birthDate } });
  expect(await later.tasks()).toEqual([]);
});

test('staff cannot mail by hand without consent, or after its withdrawal (C5)', async () => {
  const { network, staff, started, open } = await mailed();
  const unasked = await staff.register({ person });
  await staff.save(unasked, 'positive');
  await staff.call('DELETE /api/tests/:id/consent', { params: started });

  for (const params of [unasked, started]) {
    await expect(staff.call('POST /api/tests/:id/mail', { params })).rejects.toThrow(
      'no-mail-consent',
    );
  }

  await staff.save(started, 'negative', { follows: 1, reason: 'Misread' });
  expect(await mailedPages(network)).toHaveLength(1);
  expect((await open()).status).toBe(404);
});

test('a result mail that the server refuses becomes a task', async () => {
  const smtp = await startSmtp();
  const { network, staff, visitor } = await openCentre({ settings: smtp.settings });
  const started = await staff.register(BY_MAIL);

  smtp.refuseWith = 550;
  await visitor.book();
  await staff.save(started, 'negative');
  await network.drain();

  expect(await staff.tasks()).toMatchObject([{ kind: 'mail-failed', test: { id: started.id } }]);
  expect((await staff.read(started)).mail).toBe('failed');
});
