import { expect, test } from 'vitest';
import { readEventCode } from '#protocol/index.ts';
import { minutes } from '#protocol/lib/time.ts';
import { inspect, readCode } from '../support/browser.ts';
import {
  checkIn,
  seesRisk,
  sendWarning,
  startEvening,
  startWarning,
  uploadsOf,
} from '../support/events.ts';
import { addTest, button, goToTime, heading, link, sees } from '../support/screens.ts';
import { foundIn } from '../support/storage.ts';

async function twoGuests() {
  const evening = await startEvening();
  const phone = await evening.browser.phone({ serviceWorkers: 'block' });
  const guest = await evening.browser.phone();
  const cafe = evening.venue('Café Luise');

  await checkIn(phone, cafe);
  await checkIn(guest, cafe);
  return { ...evening, phone, guest, cafe };
}

const withoutPolls = (uploads) => uploads.filter(({ route }) => route !== 'testresult');

test('only the chosen check-ins warn, and a lost answer costs no TAN', async () => {
  const { browser, phone, guest, cafe, venue, tested, publish } = await twoGuests();
  const [patient, practice] = [await browser.phone(), venue('Dr. Sommer')];
  await checkIn(phone, practice);
  await checkIn(patient, practice);

  await startWarning(phone, await tested('positive'));
  const uploads = uploadsOf(phone);

  await phone.getByLabel('Dr. Sommer').uncheck();
  await phone.getByLabel('Yes').check();
  await sendWarning(phone, 'More than two weeks ago');
  await sees(phone, 'Nothing was sent.');
  expect(withoutPolls(uploads).filter(({ isFake }) => !isFake)).toEqual([]);

  await phone.route('**/diagnosis-keys', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await sendWarning(phone);
  await sees(phone, 'The warning could not be sent.');

  await phone.unrouteAll();
  await phone.reload();
  await phone.getByLabel('Dr. Sommer').uncheck();
  await sendWarning(phone);
  await sees(phone, 'It covers one check-in.');

  const sent = Buffer.concat(uploads.map(({ body }) => body));
  expect(foundIn(sent, ['Luise'])).toEqual([]);
  expect(sent.includes(Buffer.from(cafe.locationId))).toBe(false);

  await link(phone, 'Done').click();
  await link(phone, /Positive/).click();
  await sees(phone, 'You have warned others with this test.');

  await publish();
  await seesRisk(guest, 'Increased risk');

  const reading = patient.waitForResponse(/hour\/\d+$/);
  await seesRisk(patient, 'Low risk');
  await reading;
  await patient.locator('button:not([aria-disabled])', { hasText: 'Look for warnings' }).waitFor();
  expect(await patient.getByText('Dr. Sommer').count()).toBe(0);
});

test("neither a family member's test nor a negative one can warn (A4)", async () => {
  const { browser, venue, tested, open } = await startEvening();
  const phone = await browser.phone();
  await checkIn(phone, venue('Café Luise'));

  await phone.goto((await tested('positive')).text);
  await phone.getByLabel('A family member’s').check();
  await phone.getByRole('textbox').fill('Mia');
  await button(phone, 'Agree and add the test').click();
  await sees(phone, heading(phone, 'Positive'));
  const family = phone.url();

  await addTest(phone, (await tested('negative')).text);
  await sees(phone, heading(phone, 'Negative'));

  for (const url of [family, phone.url()]) {
    await phone.goto(url.replace('/tests/', '/warn/'));
    await sees(phone, 'There is no such page.');
  }

  await open(phone, '/warn');
  await sees(phone, phone.getByLabel('TAN'));
});

test('a teleTAN from the hotline warns, however it was written down', async () => {
  const { network, phone, guest, open, publish } = await twoGuests();
  const { issueTeleTan } = network.installation.verification;
  const teleTan = await issueTeleTan('TEST');

  async function tryWith(typed) {
    await phone.getByLabel('TAN').fill(typed);
    await sendWarning(phone);
  }

  await open(phone, '/risk');
  await link(phone, /Tested positive/).click();
  await tryWith(teleTan.slice(1));
  await sees(phone, 'This is not a valid TAN.');
  await inspect(phone, 'warn-tele-tan');

  // The second try must not be taken for the repeat of a warning that arrived.
  const forHosts = await issueTeleTan('EVENT');
  for (const _ of [1, 2]) {
    await phone.reload();
    await tryWith(forHosts);
    await sees(phone, 'This TAN was not accepted.');
  }

  await tryWith(` ${teleTan.slice(0, 3)}-${teleTan.slice(3, 6)} ${teleTan.slice(6)}`.toLowerCase());
  await sees(phone, 'Your warning is sent');

  await publish();
  await seesRisk(guest, 'Increased risk');
});

test('a host warns the guests with an event teleTAN', async () => {
  const { network, browser, open, publish } = await startEvening();
  const [host, guest] = [await browser.phone({ timezoneId: 'UTC' }), await browser.phone()];
  const { issueTeleTan } = network.installation.verification;

  await open(host, '/events/new');
  await host.getByLabel('Name').fill('Salon Schnitt');
  await host.getByLabel('Address or room').fill(' ');
  await button(host, 'Make the code').click();
  await sees(host, 'Please fill this in.');
  await host.getByLabel('Address or room').fill('Ring 4');
  await button(host, 'Make the code').click();

  const poster = await host.getByRole('img', { name: 'QR code for checking in' }).screenshot();
  await checkIn(guest, readEventCode(await readCode(poster)));

  await link(host, /Warn your guests/).click();
  const arrival = new Date(Date.now() - minutes(50)).toISOString().slice(0, 16);
  await host.getByLabel('The guest arrived').fill(arrival);
  await host.getByLabel('TAN').fill(await issueTeleTan('TEST'));
  await button(host, 'Send the warning').click();
  await sees(host, 'This TAN was not accepted.');
  await inspect(host, 'events-warn');

  await host.getByLabel('TAN').fill(await issueTeleTan('EVENT'));
  await button(host, 'Send the warning').click();
  await sees(host, 'Your warning is sent');

  await publish();
  await seesRisk(guest, 'Increased risk');
});

test('a phone with a negative result sends what looks like a warning (S8)', async () => {
  const { network, phone, guest, tested } = await twoGuests();
  const shape = (uploads) => withoutPolls(uploads).map(({ route, body }) => [route, body.length]);

  await startWarning(phone, await tested('positive'));
  await sees(phone, 'Whom do you want to warn?');
  const real = uploadsOf(phone);

  // It goes on asking for its result, as a phone that sends a decoy does.
  await expect.poll(() => real.map(({ route }) => route)).toContain('testresult');
  await sendWarning(phone);
  await sees(phone, 'Your warning is sent');

  await addTest(guest, (await tested('negative')).text);
  await sees(guest, heading(guest, 'Negative'));
  const fake = uploadsOf(guest);
  let now = Date.now();

  await expect
    .poll(async () => {
      if (withoutPolls(fake).length === 0) {
        now += minutes(1);
        await goToTime(guest, network, now);
        await guest.evaluate(() => window.dispatchEvent(new Event('visibilitychange')));
      }

      return withoutPolls(fake).at(-1)?.route;
    })
    .toBe('diagnosis-keys');

  expect(shape(fake).slice(-3)).toEqual(shape(real).slice(-3));
  expect(withoutPolls(fake).every(({ isFake }) => isFake)).toBe(true);
});
