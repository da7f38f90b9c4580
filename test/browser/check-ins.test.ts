import { PDFDocument } from '@cantoo/pdf-lib';
import { expect, test } from 'vitest';
import { createWarningsClient } from '#client/index.ts';
import { prepareCheckIns, readEventCode } from '#protocol/index.ts';
import { days, hours, minutes } from '#protocol/lib/time.ts';
import { inspect, readCode, startBrowser } from '../support/browser.ts';
import { befundUp } from '../support/command.ts';
import {
  checkIn,
  confirmCheckIn,
  seesRisk,
  sendWarning,
  startEvening,
  startWarning,
  storedCollections,
  uploadsOf,
} from '../support/events.ts';
import {
  button,
  fillRegistration,
  goToTime,
  heading,
  link,
  sees,
  startButton,
} from '../support/screens.ts';
import { newStorage } from '../support/storage.ts';
import { removeWith, tab } from '../support/wallet.ts';

/** Someone with another app was at the venue from three hours ago until two hours ago. */
async function warnedEarlier({ network, tested, publish }, { locationId }) {
  const [start, end] = [3, 2].map((count) => new Date(Date.now() - hours(count)));
  const disclosure = { symptoms: { kind: 'not-stated' }, now: new Date() };
  const checkIns = await prepareCheckIns([{ locationId, start, end }], disclosure);

  const registration = await network.app.register(await tested('positive'));
  await createWarningsClient({ url: network.endpoints.public }).warn(registration, { checkIns });
  await publish();
}

/** As the phones, which are in Berlin, show it in a field. */
const typed = (moment) =>
  new Date(moment)
    .toLocaleString('sv', { timeZone: 'Europe/Berlin' })
    .slice(0, 16)
    .replace(' ', 'T');

test('of three phones, only the one that shared an event with the positive one turns red', async () => {
  const { browser, venue, open, tested, publish } = await startEvening();
  const [first, second, third] = await Promise.all([1, 2, 3].map(() => browser.phone()));
  const uploads = [second, third].map(uploadsOf);

  await open(first, '/check-ins');
  await link(first, /Your events and places/).click();
  await link(first, 'Make a QR code').click();
  await first.getByLabel('An event').check();
  await first.getByLabel('Name').fill('Choir rehearsal');
  await first.getByLabel('Address or room').fill('Kirchplatz 3, Potsdam');
  await inspect(first, 'events-new');
  await button(first, 'Make the code').click();

  const poster = await first.getByRole('img', { name: 'QR code for checking in' }).screenshot();
  await inspect(first, 'events-poster');
  await link(first, 'Check in yourself').click();
  await confirmCheckIn(first);

  browser.showToCamera(poster);
  await open(second, '/scan');
  await sees(second, heading(second, 'Choir rehearsal'));
  await inspect(second, 'check-in');
  await confirmCheckIn(second);
  await sees(second, heading(second, 'Low risk'));
  await inspect(second, 'check-ins');
  await checkIn(third, venue('Café Luise'));

  await startWarning(first, await tested('positive'));
  await first.getByLabel('Yes').check();
  await inspect(first, 'warn');
  await sendWarning(first, 'I do not know');
  await sees(first, 'Your warning is sent');
  await inspect(first, 'warn-sent');
  await publish();

  await open(second, '/');
  await sees(second, heading(second, 'Increased risk'));
  await inspect(second, 'risk-start');
  await link(second, /Increased risk/).click();
  await sees(second, 'Get tested now');
  await sees(second, 'Choir rehearsal');
  await inspect(second, 'risk-high');

  for (const [phone, title] of [
    [third, 'Low risk'],
    [first, 'You tested positive'],
  ]) {
    const reading = phone.waitForResponse(/twp\/country\/DE\/hour\/\d+$/);
    await seesRisk(phone, title);
    await reading;

    await phone.locator('button:not([aria-disabled])', { hasText: 'Look for warnings' }).waitFor();
    expect(await phone.getByText('Increased risk').count()).toBe(0);
  }

  expect(uploads.flat().filter(({ isFake }) => !isFake)).toEqual([]);
});

test("the manual's steps with `befund up --demo` turn an open app red, with no hour ending", async () => {
  const { endpoints, printed } = await befundUp(await newStorage(), ['--demo']);
  const [, email, password] = /(\S+@\S+) +(\S+)/.exec(printed.out);
  const browser = await startBrowser();
  const first = await browser.desk({ permissions: ['clipboard-read', 'clipboard-write'] });
  const second = await browser.phone();

  await first.goto(`${endpoints.public}/events/new`);
  await first.getByLabel('Name').fill('Café Luise');
  await first.getByLabel('Address or room').fill('Markt 1');
  await button(first, 'Make the code').click();
  await button(first, 'Copy the link').click();
  await sees(first, 'The link is copied.');
  const text = await first.evaluate(() => navigator.clipboard.readText());
  await link(first, 'Check in yourself').click();
  await confirmCheckIn(first);

  await checkIn(second, { text });
  await sees(second, heading(second, 'Low risk'));

  await first.goto(endpoints.portal);
  await first.getByText('Training accounts need no code.').waitFor();
  await first.getByLabel('E-mail address').fill(email);
  await first.getByLabel('Password').fill(password);
  await button(first, 'Sign in').click();
  await fillRegistration(first, { choice: 'In the app, without name' });
  await startButton(first).click();

  await link(first, /open it in the app/).click();

  // The sample label opens in a tab of its own too.
  const tabs = () => first.context().pages();
  const isApp = (page) => page.url().startsWith(endpoints.public);
  await expect.poll(() => tabs().some(isApp)).toBe(true);

  const app = tabs().find(isApp);
  await button(app, 'Agree and add the test').click();

  await button(first, 'Positive').click();
  await button(first, 'Save “Positive”').click();
  await link(app, 'Warn others').click();
  await sendWarning(app, 'No');

  await sees(second, heading(second, 'Increased risk'));
  await inspect(second, 'check-ins-high');
});

test('a check-in ends by hand or by itself, and can be removed', async () => {
  const { browser, venue } = await startEvening();
  const phone = await browser.phone();
  const cafe = venue('<b>Café</b> Luise', { defaultStayMinutes: 50 });

  await checkIn(phone, cafe, 'Just now');
  await sees(phone, heading(phone, '<b>Café</b> Luise'));
  expect(phone.url()).not.toContain('#');

  await phone.goto(cafe.text);
  await button(phone, 'Check out now').click();
  await button(phone, 'Check out now').waitFor({ state: 'detached' });
  await sees(phone, heading(phone, 'Earlier'));
  await inspect(phone, 'check-ins-earlier');
  await removeWith(phone, 'Remove the check-in');
  await sees(phone, 'No check-ins in the last 14 days.');
  await inspect(phone, 'check-ins-none');

  await checkIn(phone, cafe, 'Just now');
  await phone.clock.setFixedTime(Date.now() + minutes(48));
  await sees(phone, /^00:48:/);
  await phone.clock.setFixedTime(Date.now() + minutes(51));
  await button(phone, 'Check out now').waitFor({ state: 'detached' });

  await phone.goto(cafe.text.slice(0, -30));
  await sees(phone, 'This check-in code is damaged');
});

test('changed times are judged offline, and risk data goes after 14 days', async () => {
  const evening = await startEvening();
  const phone = await evening.browser.phone();
  const cafe = evening.venue('Café Luise');
  await warnedEarlier(evening, cafe);

  await checkIn(phone, cafe, '15 minutes ago');
  await sees(phone, 'No warnings for your check-ins.');
  await phone.waitForFunction(() => navigator.serviceWorker.controller !== null);
  await phone.context().route('**/version/**', (route) => route.abort());

  async function arrive(moment) {
    await phone.getByLabel('Arrived').fill(typed(moment));
    await button(phone, 'Save').click();
  }

  await phone.reload();
  await button(phone, 'Edit the check-in').click();
  await arrive(Date.now() + hours(2));
  await sees(phone, 'The arrival cannot be in the future.');
  await inspect(phone, 'check-in-edit');
  await arrive(Date.now() - hours(4));
  await sees(phone, heading(phone, 'Increased risk'));

  await seesRisk(phone, 'Increased risk');
  await sees(phone, 'This is the last known state.');

  await goToTime(phone, evening.network, Date.now() + days(12));
  await seesRisk(phone, 'Risk unknown');
  await evening.open(phone, '/diary');
  await sees(phone, 'Increased risk');
  expect(await storedCollections(phone)).toContain('check-ins');

  await goToTime(phone, evening.network, Date.now() + days(14) + hours(4));
  await phone.reload();
  await sees(phone, heading(phone, 'Contact diary'));
  expect(await phone.getByText('Increased risk').count()).toBe(0);

  // The phone's clock alone erases nothing.
  expect(await storedCollections(phone)).toContain('check-ins');
  await phone.context().unrouteAll();
  await phone.reload();
  await expect.poll(() => storedCollections(phone)).not.toContain('check-ins');
});

test('a package with a wrong signature is not used, and is read again later', async () => {
  const evening = await startEvening();
  const phone = await evening.browser.phone({ serviceWorkers: 'block' });
  const cafe = evening.venue('Café Luise');
  await warnedEarlier(evening, cafe);

  // A well-formed file, signed by another installation.
  const other = await startEvening();
  const url = `${other.network.endpoints.public}/version/v2/app_config_android`;
  const body = Buffer.from(await (await fetch(url)).arrayBuffer());
  await phone.route(/hour\/\d+$/, (route) => route.fulfill({ body }));

  await checkIn(phone, cafe, '4 hours ago');
  await seesRisk(phone, 'Risk unknown');
  await sees(phone, 'may not be genuine');
  await inspect(phone, 'risk-unknown');

  await phone.unrouteAll();
  await button(phone, 'Look for warnings now').click();
  await sees(phone, heading(phone, 'Increased risk'));
});

test('the longest poster fits one page, and can be read', async () => {
  const { browser, open } = await startEvening();
  const phone = await browser.phone({ locale: 'de-DE' });
  const name = 'Wohltätigkeitsball '.repeat(6).slice(0, 100);

  await open(phone, '/events/new');
  await phone.getByLabel('Eine Veranstaltung').check();
  await phone.getByLabel('Bezeichnung').fill(name);
  await phone.getByLabel('Adresse oder Raum').fill('W'.repeat(100));
  await button(phone, 'Code erstellen').click();
  await sees(phone, heading(phone, name));

  for (const format of ['A4', 'Letter']) {
    const pdf = await phone.pdf({ format, path: `test-output/poster-${format}.pdf` });
    expect((await PDFDocument.load(pdf)).getPageCount()).toBe(1);
  }

  await phone.emulateMedia({ media: 'print' });
  await sees(phone, phone.getByText('Kodu telefonunuzun').filter({ visible: true }));
  expect(readEventCode(await readCode(await phone.screenshot())).description).toBe(name);

  await phone.emulateMedia({ media: 'screen' });
  await tab(phone, 'Check-ins');
  await link(phone, /Ihre Veranstaltungen/).click();
  await sees(phone, link(phone, /Wohltätigkeitsball/));
});
