import { expect, test } from 'vitest';
import { inspect } from '../support/browser.ts';
import { boardOf, loseAnswer, openDesk } from '../support/desk.ts';
import { button, fillRegistration, heading, link, sees, startButton } from '../support/screens.ts';

const namesOf = (tests) => tests.map(({ person }) => person.givenName).sort();

test('after a lost answer nobody is dropped or registered twice, and an open test is shown (lesson 16)', async () => {
  const { staff, desk } = await openDesk();

  async function loseFirst(person, fillMore) {
    await fillRegistration(desk, { ...person, choice: 'In the app, with name' });
    await desk.getByLabel('Open the sample label at once').uncheck();
    await fillMore?.();
    await loseAnswer(desk, '/api/tests');
    await startButton(desk).click();
    await sees(desk, 'No answer came.');
  }

  await loseFirst({ given: 'Mia', born: `1.1.${new Date().getFullYear() - 9}` }, async () => {
    await desk.getByLabel('Name of the guardian').fill('Max Mustermann');
    await desk.getByLabel('EU certificate').check();
    await desk.getByLabel('Surname as in a passport').fill('MUSTERMAN');
  });
  await desk.getByLabel('Given name', { exact: true }).fill('Otto');
  await desk.getByLabel('Family name').fill('Normal');
  await desk.getByLabel('Birth date', { exact: true }).fill('7.3.1984');
  expect(await desk.getByLabel('Surname as in a passport').inputValue()).toBe('NORMAL');
  await startButton(desk).click();
  await sees(desk, heading(desk, 'Otto Normal'));
  await sees(desk, 'The entry before this one was registered too');
  expect(await desk.getByText('Max Mustermann').count()).toBe(0);
  await link(desk, /Mia Mustermann/).click();
  await sees(desk, heading(desk, 'Mia Mustermann'));

  await loseFirst({ given: 'Eda', family: 'Lorenzen' });
  await desk.getByLabel('Given name').fill('Edda');
  await startButton(desk).click();
  await sees(desk, 'Eda Lorenzen, 23 Dec 1990');
  await inspect(desk, 'portal-lost-answer');
  await button(desk, 'The same person: correct their details').click();
  await sees(desk, heading(desk, 'Edda Lorenzen'));
  await sees(desk, 'are those of the first try');

  await loseFirst({ given: 'Hanni', family: 'Sullivan' });
  await desk.getByLabel('Given name').fill('Nanni');
  await startButton(desk).click();
  await button(desk, 'Someone else: start a test of their own').click();
  await sees(desk, heading(desk, 'Nanni Sullivan'));
  await sees(desk, link(desk, /Hanni Sullivan/));

  await staff.register();
  await loseFirst({ given: 'Erika' });
  await sees(desk, 'already has an open test');
  await inspect(desk, 'portal-open-twin');
  await startButton(desk).click();
  await sees(desk, heading(desk, 'Erika Mustermann'));
  await sees(desk, 'already has an open test');

  const { open } = await boardOf(staff);
  expect(namesOf(open)).toEqual(['Edda', 'Erika', 'Erika', 'Hanni', 'Mia', 'Nanni', 'Otto']);

  await loseAnswer(desk, '/results');
  await button(desk, 'Negative').click();
  await button(desk, 'Save “Negative”').click();
  await sees(desk, button(desk, 'Correct or withdraw'));
  await expect.poll(() => desk.getByRole('dialog').count()).toBe(0);
});

test('a booking whose answer was lost is neither dropped nor made twice', async () => {
  const { network, staff, browser } = await openDesk({ site: { slotCapacity: 1 } });
  const phone = await browser.phone();

  await phone.goto(`${network.endpoints.portal}/book/${staff.siteId}`);
  await phone.getByLabel('Day', { exact: true }).selectOption({ index: 1 });
  const day = await phone.getByLabel('Day', { exact: true }).inputValue();
  const expected = async () =>
    (
      await staff.call('POST /api/sites/:id/expected', {
        params: { id: staff.siteId },
        body: { day, text: '' },
      })
    ).waiting;

  await phone.getByRole('group', { name: 'Time' }).getByRole('radio').last().check();
  await phone.getByLabel('Given name').fill('Erka');
  await phone.getByLabel('Family name').fill('Mustermann');
  await phone.getByLabel('Birth date', { exact: true }).fill('7.3.1984');
  await phone.getByLabel('E-mail address').fill('erika@example.org');
  await phone.getByLabel('Without the app').check();
  await phone.getByLabel('I have read the privacy notice').check();

  await loseAnswer(phone, '/api/booking');
  await button(phone, 'Book this time').click();
  await sees(phone, 'The server cannot be reached.');

  await phone.getByLabel('Given name').fill('Erika');
  await button(phone, 'Book this time').click();
  await sees(phone, 'Erka Mustermann');
  await inspect(phone, 'visitor-lost-answer');
  await button(phone, 'Replace it with my new entries').click();
  await sees(phone, 'Erika Mustermann');
  expect(namesOf(await expected())).toEqual(['Erika']);

  await loseAnswer(phone, '/api/booking/cancel');
  await button(phone, 'Cancel the appointment').click();
  await button(phone, 'Yes, give it up').click();
  await sees(phone, 'The server cannot be reached.');
  await button(phone, 'Yes, give it up').click();
  await sees(phone, 'The appointment is cancelled');
  expect(await expected()).toEqual([]);
});
