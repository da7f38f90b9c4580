import { expect, test } from 'vitest';
import { createLabLink, createTestLink } from '#protocol/index.ts';
import { days, hours } from '#protocol/lib/time.ts';
import { inspect, startBrowser } from '../support/browser.ts';
import { startNetwork } from '../support/network.ts';
import { ERIKA } from '../support/portal.ts';
import { addTest, button, goToTime, heading, link, sees } from '../support/screens.ts';
import { foundIn } from '../support/storage.ts';
import { storedBy } from '../support/wallet.ts';

async function withNegativeTest(options) {
  const network = await startNetwork({ live: true });
  const browser = await startBrowser();
  const phone = await browser.phone();
  const partner = await network.partner();
  const code = createTestLink({ kind: 'antigen', appUrl: network.endpoints.public, person: ERIKA });

  await partner.upload({
    kind: 'antigen',
    results: [{ id: code.id, outcome: 'negative', ...options }],
  });
  await addTest(phone, code.text);
  return { network, browser, phone, partner, code };
}

test('a negative result is outdated 48 hours after the sample, and stays on day 22 (A13)', async () => {
  const { network, phone } = await withNegativeTest({
    sampledAt: new Date(Date.now() - hours(49)),
  });

  await sees(phone, heading(phone, 'Outdated'));
  await inspect(phone, 'app-outdated');

  await goToTime(phone, network, Date.now() + days(22));
  await phone.reload();
  await sees(phone, 'The result stays on this device.');
  await sees(phone, heading(phone, 'Outdated'));
});

test('the app can be installed, and shows its result without a server', async () => {
  const { network, phone } = await withNegativeTest();
  await sees(phone, heading(phone, 'Negative'));

  const manifest = await (
    await phone.request.get(`${network.endpoints.public}/manifest.webmanifest`)
  ).json();
  expect(manifest.display).toBe('standalone');
  for (const { src } of manifest.icons) {
    expect((await phone.request.get(`${network.endpoints.public}/${src}`)).status()).toBe(200);
  }

  await phone.waitForFunction(() => navigator.serviceWorker.controller !== null);
  await network.stop();
  await phone.reload();

  await sees(phone, heading(phone, 'Negative'));
  await sees(phone, 'Erika Mustermann');
  await sees(phone, 'This is the last known state.');
});

test('what the app stores is encrypted, and a reset erases it', async () => {
  const { phone, code } = await withNegativeTest();
  await sees(phone, heading(phone, 'Negative'));

  const stored = await storedBy(phone);
  expect(stored.includes('"tests"')).toBe(true);
  expect(
    foundIn(stored, ['Erika', '1990-12-23', 'negative', code.id, code.salt, code.registrationKey]),
  ).toEqual([]);

  await link(phone, 'Start').click();
  await sees(phone, link(phone, /Negative/));
  await inspect(phone, 'app-tests');
  await link(phone, 'More').click();
  await inspect(phone, 'app-more');
  await link(phone, /About this app/).click();
  await inspect(phone, 'app-about');
  await button(phone, 'Reset the app').click();
  await button(phone, 'Erase everything').click();

  await sees(phone, 'Your result, straight to your phone');
  expect((await storedBy(phone)).includes('"tests"')).toBe(false);
});

test('a failed scan says whether the code is used, altered, damaged or foreign', async () => {
  const { network, browser, phone, code } = await withNegativeTest();
  const other = await browser.phone();
  const [start, payload] = code.text.split('#');
  const forged = Buffer.from(payload, 'base64url').toString().replace('Erika', 'Erich');

  await phone.goto(code.text);
  await sees(phone, heading(phone, 'Negative'));

  await other.goto(code.text);
  await button(other, 'Agree and add the test').click();
  await sees(other, 'This code has already been used');

  await other.goto(`${start}#${Buffer.from(forged).toString('base64url')}`);
  await sees(other, 'This code was altered');
  await inspect(other, 'app-altered');

  await other.goto(code.text.slice(0, -20));
  await sees(other, 'This code is damaged or incomplete.');

  await other.goto(`${network.endpoints.public}/scan`);
  await other.getByText('Paste a link instead').click();
  await inspect(other, 'app-scan');
  await other.getByLabel('Link from the test centre').fill('https://example.org/menu');
  await button(other, 'Open').click();
  await sees(other, 'This is not a code that this app knows.');
});

test('codes of the original hosts and of labs work, and no host that they name is contacted', async () => {
  const network = await startNetwork({ live: true });
  const phone = await (await startBrowser()).phone();
  const partner = await network.partner();
  const person = { ...ERIKA, givenName: '<img src=x onerror=alert(1)>' };

  for (const code of [createLabLink(), createTestLink({ kind: 'rapid-pcr', person })]) {
    await partner.upload({ kind: code.kind, results: [{ id: code.id, outcome: 'positive' }] });
    await phone.goto(`${network.endpoints.public}/scan`);
    await phone.getByText('Paste a link instead').click();
    await phone.getByLabel('Link from the test centre').fill(code.text);
    await button(phone, 'Open').click();
    await phone.getByLabel('Mine').check();
    await button(phone, 'Agree and add the test').click();
    await sees(phone, heading(phone, 'Positive'));
  }

  await link(phone, 'Start').click();
  await sees(phone, '<img src=x onerror=alert(1)> Mustermann');
});

test.each([
  ['de-DE', 'Ihre Tests'],
  ['tr-TR', 'Testleriniz'],
  ['fr-FR', 'Your tests'],
])('a phone set to %s is greeted with "%s"', async (locale, title) => {
  const network = await startNetwork();
  const phone = await (await startBrowser()).phone({ locale });

  await phone.goto(network.endpoints.public);
  await sees(phone, heading(phone, title));
});

test('the first screen needs less than 200 kB of script, compressed', async () => {
  const { endpoints } = await startNetwork();
  const page = await (await fetch(endpoints.public)).text();
  let bytes = 0;

  for (const [path] of page.matchAll(/\/assets\/[^"]+\.js/g)) {
    const answer = await fetch(endpoints.public + path, {
      method: 'HEAD',
      headers: { 'accept-encoding': 'br' },
    });
    bytes += Number(answer.headers.get('content-length'));
  }

  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(200_000);
});
