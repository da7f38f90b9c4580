import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inspect, startBrowser } from '../support/browser.ts';
import { openDesk } from '../support/desk.ts';
import { startNetwork } from '../support/network.ts';
import { button, heading, link, sees, signInToTraining } from '../support/screens.ts';

async function manage(desk, place) {
  await link(desk, 'Manage').click();
  await link(desk, place).click();
}

test('an admin adds a kit and a site with hours, and people can book there', async () => {
  const { desk } = await openDesk();

  await manage(desk, 'Kits');
  await button(desk, 'Add a kit').click();
  await desk.getByLabel('Name of the kit').fill('Speichel Schnell');
  await desk.getByLabel('Kit ID').fill('AT2/22');
  await button(desk, 'Add a lot').click();
  await desk.getByLabel('Lot', { exact: true }).fill('S-77');
  await desk.getByLabel('Usable until').fill('2090-12-31');
  await inspect(desk, 'portal-kit');
  await button(desk, 'Save the kit').click();
  await sees(desk, 'Lots in date: 1 of 1');

  await manage(desk, 'Sites');
  await link(desk, 'Add a site').click();
  await desk.getByLabel('Name', { exact: true }).fill('Schule');
  await desk.getByLabel('Address').fill('Schulweg 3, 23552 Lübeck');
  await desk.getByLabel('Speichel Schnell').check();
  await desk.getByLabel('People per slot').fill('3');
  for (const _ of [1, 2]) await button(desk, 'Add hours').click();
  await desk.getByLabel('Until').last().fill('07:00');
  await button(desk, 'Save the site').click();
  await desk.locator('input:focus[aria-invalid]').fill('12:00');
  await inspect(desk, 'portal-site');
  await button(desk, 'Save the site').click();

  await desk.getByRole('combobox', { name: 'Site', exact: true }).selectOption('Schule');
  const page = await link(desk, 'Booking page').last().getAttribute('href');
  await link(desk, 'Register').click();
  await expect.poll(() => desk.getByLabel('Lot', { exact: true }).inputValue()).toBe('S-77');

  await desk.goto(new URL(page, desk.url()).href);
  await sees(desk, 'Schulweg 3');
  await sees(desk, desk.getByRole('group', { name: 'Time' }).getByRole('radio'));
});

test("an admin exports and erases one person's data, and is warned of a shorter period", async () => {
  const { staff, visitor, desk } = await openDesk();
  await staff.save(await staff.register(), 'negative');
  await visitor.book();

  await manage(desk, 'Data requests');
  await desk.getByLabel('Family name').fill('Mustermann');
  await desk.getByLabel('Birth date').fill('23.12.1990');
  await button(desk, 'Search').click();
  await sees(desk, /^Booking for/);
  await inspect(desk, 'portal-people');

  const [file] = await Promise.all([
    desk.waitForEvent('download'),
    button(desk, 'Export the chosen').click(),
  ]);
  expect(JSON.parse(readFileSync(await file.path(), 'utf8')).tests[0].person.givenName).toBe(
    'Erika',
  );

  await button(desk, 'Erase the chosen').click();
  await sees(desk, heading(desk, 'Erase 2 records?'));
  await button(desk, 'Erase for good').click();
  await sees(desk, 'Nothing is stored under this name and birth date.');

  await manage(desk, 'Organisation');
  await desk.getByLabel('Tests and consents').fill('365');
  await sees(desk, 'A shorter period erases older data');
  await inspect(desk, 'portal-organisation');
  await button(desk, 'Save').click();
  await sees(desk, 'Saved.');
  expect((await staff.call('GET /api/organisation')).retention.recordDays).toBe(365);
});

test('the training centre has something to show on every screen', async () => {
  const network = await startNetwork({ live: true, settings: { demo: true } });
  const desk = await (await startBrowser()).desk();
  await network.installation.centre.provideTraining();
  await network.installation.centre.furnishTraining();
  await signInToTraining(desk, network);

  for (const [path, shown] of [
    ['', 'Ready to read'],
    ['expected', 'Seniorenhaus Lindenhof'],
    ['tasks', 'has not fetched the result'],
    ['reports', 'Rossi, Greta'],
    ['dashboard', 'Positive'],
    ['billing', 'Citizen test'],
    ['manage', 'Data requests'],
    ['sites', 'Bahnhofstraße 9'],
    ['kits', 'Muster PCR Express'],
  ]) {
    await desk.goto(`${network.endpoints.portal}/${path}`);
    await sees(desk, shown);
    await sees(desk, 'Training: nothing here is a real test.');
    await inspect(desk, `training-${path || 'board'}`);
  }
});
