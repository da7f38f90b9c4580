import { expect, test } from 'vitest';
import { minutes } from '#protocol/lib/time.ts';
import { inspect, startBrowser } from '../support/browser.ts';
import { setUpAccess } from '../support/joining.ts';
import { startNetwork } from '../support/network.ts';
import { codeFor, foundCentre, PASSWORD } from '../support/portal.ts';
import { otherOperator } from '../support/relay.ts';
import {
  button,
  continueAs,
  fillRegistration,
  heading,
  link,
  sees,
  startButton,
} from '../support/screens.ts';

async function finishJoining(page, clock) {
  const secret = await setUpAccess(page, clock);

  await button(page, 'I have kept them').click();
  return secret;
}

test('the first admin sets up the centre, invites a colleague, and signs in with a code', async () => {
  const network = await startNetwork({ live: true });
  const browser = await startBrowser();
  const [desk, second] = [await browser.desk(), await browser.desk()];

  await desk.goto(await network.installation.centre.inviteFirstAdmin());
  await desk.getByLabel('Name of the organisation').fill('Apotheke am Dom');
  await desk.getByLabel('Name of its first site').fill('Domplatz');
  await desk.getByLabel('Address of the site').fill('Domplatz 2, 50667 Köln');
  await desk.getByLabel('Your name').fill('Ada Albers');
  await desk.getByLabel('E-mail address').fill('ada@dom.example');
  await inspect(desk, 'portal-setup');
  const secret = await finishJoining(desk, network.clock);
  await sees(desk, button(desk, 'Save, and test the first person'));

  await link(desk, 'Manage').click();
  await link(desk, 'Staff').click();
  await button(desk, 'Invite a colleague').click();
  await desk.getByLabel('Name', { exact: true }).fill('Bo Berger');
  await desk.getByLabel('E-mail address').fill('bo@dom.example');
  await desk.getByLabel('Lab').check();
  await inspect(desk, 'portal-invite');
  await button(desk, 'Create the link').click();

  await second.goto(await desk.getByLabel('Invitation link').inputValue());
  await finishJoining(second, network.clock);
  await sees(second, heading(second, 'Tests'));
  expect(await second.getByRole('navigation').getByRole('link').allInnerTexts()).toEqual([
    'Tests',
    'Tasks',
  ]);

  await button(desk, 'Close').click();
  await inspect(desk, 'portal-staff');
  await link(desk, 'Manage').click();
  await link(desk, 'Log').click();
  await sees(desk, 'The log is intact');
  await sees(desk, desk.getByRole('cell', { name: 'Invited a colleague' }));
  await inspect(desk, 'portal-log');

  await button(desk, 'Sign out').click();
  await desk.getByLabel('E-mail address').fill('ada@dom.example');
  await desk.getByLabel('Password').fill(PASSWORD);
  await desk.getByLabel('Code from your authenticator app').fill('000000');
  await button(desk, 'Sign in').click();
  await sees(desk, 'E-mail address, password or code is wrong.');
  await inspect(desk, 'portal-sign-in');

  network.clock.advance(minutes(1));
  await desk.getByLabel('Code from your authenticator app').fill(codeFor(secret, network.clock));
  await button(desk, 'Sign in').click();
  await sees(desk, heading(desk, 'Log'));
});

test('the privacy notices can be read before sign-in, and the portal speaks German', async () => {
  const network = await startNetwork();
  const desk = await (await startBrowser()).desk({ locale: 'de-DE' });

  await desk.goto(network.endpoints.portal);
  await link(desk, 'Datenschutzhinweise').click();
  await sees(desk, 'nach 21 Tagen');
  await sees(desk, 'Datenschutzhinweise für Mitarbeitende');
  await inspect(desk, 'portal-privacy');

  await desk.getByLabel('Türkçe').check();
  await sees(desk, '21 gün sonra');
});

test('the form names a faulty field, asks for a guardian, and empties when staff go idle', async () => {
  const network = await startNetwork({ live: true });
  const desk = await (await startBrowser()).desk();
  await continueAs(desk, network, await foundCentre(network));

  await fillRegistration(desk, { born: '31.02.1990', choice: 'Without the app' });
  await startButton(desk).click();
  await sees(desk, 'Enter a past date with a four-digit year');
  await sees(desk, desk.locator('input:focus[aria-invalid]'));

  await desk.getByLabel('Birth date', { exact: true }).fill(`0101${new Date().getFullYear() - 9}`);
  await desk.getByLabel('Name of the guardian').fill('Max Mustermann');
  await startButton(desk).click();
  await sees(desk, 'Max Mustermann');
  expect(await desk.getByRole('img', { name: 'QR code for the app' }).count()).toBe(0);

  network.clock.advance(minutes(31));
  await sees(desk, heading(desk, 'Sign in'));
  expect(await desk.locator('body').textContent()).not.toContain('Mustermann');
});

test('staff see that a delivery fails, and get a task when it has given up', async () => {
  const operator = await otherOperator();
  const network = await startNetwork({ settings: operator.settings });
  const staff = await foundCentre(network);
  const registered = await staff.register();
  const desk = await (await startBrowser()).desk();

  await operator.goDown();
  await staff.save(registered, 'negative');
  await network.drain();
  await continueAs(desk, network, staff);
  await sees(desk, 'Trying again');

  for (let retry = 0; retry < 5; retry++) {
    network.clock.advance(minutes(10));
    await staff.call('GET /api/session');
    await network.drain();
  }

  await sees(desk, 'Upload failed');
  await link(desk, 'Tasks 1').click();
  await sees(desk, 'Erika Mustermann');
  await inspect(desk, 'portal-tasks');

  await button(desk, 'Handed over').click();
  await desk.getByLabel('By phone').check();
  await button(desk, 'Close the task').click();
  await sees(desk, 'Nothing to do.');
});
