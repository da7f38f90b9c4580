import { expect, test } from 'vitest';
import { minutes } from '#protocol/lib/time.ts';
import { openDesk, scan } from '../support/desk.ts';
import { addColleague, codeFor, PASSWORD } from '../support/portal.ts';
import { button, fillRegistration, heading, link, sees } from '../support/screens.ts';

test('no key that ends a scan confirms anything, and Alt codes are letters (lesson 18)', async () => {
  const { staff, visitor, desk } = await openDesk();
  const { code } = await visitor.book();
  const otto = await staff.register({ person: { givenName: 'Otto' } });
  const changes = [];
  desk.on('request', (request) => {
    if (request.method() !== 'GET' && !request.url().endsWith('/find')) changes.push(request.url());
  });

  const checkIn = button(desk, 'Identity checked: start the test');
  for (const ending of ['\r\n', '\n\r', '\r\r', '\t\r', '\t\t ', '{013}{013}', `\r${code}\r\r`]) {
    await link(desk, 'Tests').click();
    await sees(desk, heading(desk, 'Tests'));
    await scan(desk, code, { ending, meanwhile: () => checkIn.focus() });
    await sees(desk, checkIn);
  }

  await scan(desk, otto.sampleId, { ending: '\t' });
  await button(desk, 'Positive').focus();
  await desk.keyboard.down('Enter');
  await button(desk, 'Save “Positive”').focus();
  await desk.keyboard.down('Enter');
  await desk.keyboard.up('Enter');
  await scan(desk, 'K7', { ending: '\r\r' });
  await sees(desk, 'This code belongs to no test');
  await button(desk, 'Cancel').click();

  await fillRegistration(desk, { given: '', family: '', choice: 'Without the app' });
  await desk.getByLabel('Given name').focus();
  await scan(desk, 'J{148}rg', { ending: '\t' });
  await desk.getByLabel('Family name').focus();
  await scan(desk, 'M{0252}{0223ß}ler', { ending: '\r\r' });
  await desk.keyboard.press('Enter');
  expect(await desk.getByLabel('Given name').inputValue()).toBe('Jörg');
  expect(await desk.getByLabel('Family name').inputValue()).toBe('Müßler');

  await scan(desk, 'BEGIN:VCARD\nVERSION:4.0\nN:M{129}ller;Ren{0233é};;;\nEND:VCARD');
  await expect.poll(() => desk.getByLabel('Family name').inputValue()).toBe('Müller');
  expect(await desk.getByLabel('Given name').inputValue()).toBe('René');

  await link(desk, 'Manage').click();
  await sees(desk, heading(desk, 'Manage'));
  await button(desk, 'Sign out').focus();
  await scan(desk, otto.sampleId, { ending: '\r\r' });
  await link(desk, 'Tests').click();
  await sees(desk, heading(desk, 'Open (1)'));
  expect(changes).toEqual([]);
});

test('a half-filled form outlasts the idle sign-out, unseen, and for its author alone', async () => {
  const { network, staff, desk } = await openDesk();
  const colleague = await addColleague(network, staff, ['desk']);
  const given = () => desk.getByLabel('Given name').inputValue();

  async function goIdle() {
    network.clock.advance(minutes(31));
    await sees(desk, heading(desk, 'Sign in'));
  }

  async function signIn({ email, codeSecret }) {
    network.clock.advance(minutes(1));
    await desk.getByLabel('E-mail address').fill(email);
    await desk.getByLabel('Password').fill(PASSWORD);
    await desk.getByLabel('Code from your').fill(codeFor(codeSecret, network.clock));
    await button(desk, 'Sign in').click();
  }

  await fillRegistration(desk, { choice: 'In the app, without name' });
  await goIdle();
  const stored = await desk.evaluate(() => [{ ...sessionStorage }, history.state]);
  const left = [
    await desk.content(),
    stored,
    await desk.context().storageState({ indexedDB: true }),
  ];
  expect(JSON.stringify(left)).not.toMatch(/Erika|Mustermann/);

  await signIn(staff);
  expect(await given()).toBe('Erika');
  expect(await desk.getByLabel('In the app, without name').isChecked()).toBe(true);

  await goIdle();
  await signIn(colleague);
  expect(await given()).toBe('');

  await desk.getByLabel('Given name').fill('Otto');
  await button(desk, 'Sign out').click();
  await sees(desk, heading(desk, 'Sign in'));
  await signIn(colleague);
  expect(await given()).toBe('');
});
