import { expect, test } from 'vitest';
import { readTestLink } from '#protocol/index.ts';
import { inspect, readCode, startBrowser } from '../support/browser.ts';
import { startNetwork } from '../support/network.ts';
import {
  addTest,
  button,
  fillRegistration,
  heading,
  link,
  sees,
  signInToTraining,
  startButton,
} from '../support/screens.ts';

async function atTheDesk() {
  const network = await startNetwork({ live: true, settings: { demo: true } });
  const browser = await startBrowser();
  const [desk, phone] = [await browser.desk(), await browser.phone()];

  await signInToTraining(desk, network);
  return { network, browser, desk, phone };
}

async function registerAndPhotograph(desk) {
  await startButton(desk).click();

  return desk.getByRole('img', { name: 'QR code for the app' }).screenshot();
}

test('a personal result goes from the desk, through the camera, to the phone', async () => {
  const { network, browser, desk, phone } = await atTheDesk();
  const sent = [];
  phone.on('request', (request) => sent.push(request.url() + request.postData()));

  await link(desk, 'Register').click();
  await sees(desk, 'How do they want their result?');
  expect(await desk.getByRole('radio', { name: /app/, checked: true }).count()).toBe(0);

  await fillRegistration(desk, { choice: 'In the app, with name' });
  await inspect(desk, 'portal-register');
  browser.showToCamera(await registerAndPhotograph(desk));
  await inspect(desk, 'portal-test-open');

  await phone.goto(network.endpoints.public);
  await sees(phone, 'people of 16 and over');
  await inspect(phone, 'app-start');
  await link(phone, 'Scan a QR code').click();
  await sees(phone, 'Erika Mustermann');
  await inspect(phone, 'app-consent');
  expect(sent.join()).not.toContain('registrationToken');

  await button(phone, 'Agree and add the test').click();
  await sees(phone, heading(phone, 'Waiting for the result'));
  await inspect(phone, 'app-pending');

  await link(desk, 'All tests').click();
  await sees(desk, link(desk, /Erika Mustermann/));
  await inspect(desk, 'portal-board');
  await link(desk, /Erika Mustermann/).click();
  await button(desk, 'Negative').click();
  await inspect(desk, 'portal-confirm');
  await button(desk, 'Save “Negative”').click();

  await sees(phone, heading(phone, 'Negative'));
  await sees(phone, 'Erika Mustermann');
  await sees(phone, '23 Dec 1990');
  await sees(phone, 'Showing this result is voluntary.');
  await inspect(phone, 'app-negative');

  const shown = await phone.getByRole('timer').textContent();
  await expect.poll(() => phone.getByRole('timer').textContent()).not.toBe(shown);

  await sees(desk, 'On their phone');
  await inspect(desk, 'portal-test-done');
  expect(sent.join()).not.toMatch(/Erika|Mustermann|1990-12-23/);
});

test('an anonymous result opens from the link, and follows a correction and a withdrawal', async () => {
  const { desk, phone } = await atTheDesk();

  await fillRegistration(desk, { choice: 'In the app, without name' });
  const text = await readCode(await registerAndPhotograph(desk));
  expect(readTestLink(text).person).toBeNull();

  await addTest(phone, text);
  expect(phone.url()).not.toContain('#');

  await button(desk, 'Positive').click();
  await button(desk, 'Save “Positive”').click();
  await sees(phone, 'Go home and stay away from other people.');
  await inspect(phone, 'app-positive');
  expect(await phone.locator('body').textContent()).not.toContain('Erika');

  await button(desk, 'Correct or withdraw').click();
  await button(desk, 'Invalid').click();
  await desk.getByLabel('Reason for the change').fill('No control line');
  await button(desk, 'Save “Invalid”').click();
  await sees(phone, heading(phone, 'Invalid'));
  await sees(phone, 'The test centre has corrected this result.');
  await inspect(phone, 'app-invalid');

  await button(desk, 'Correct or withdraw').click();
  await button(desk, 'Withdraw').click();
  await desk.getByLabel('Reason for the change').fill('Samples were swapped');
  await button(desk, 'Withdraw the result').click();
  await sees(phone, heading(phone, 'Result withdrawn'));
  await sees(desk, 'Samples were swapped');
  await inspect(desk, 'portal-test-corrected');
});
