import { expect, test } from 'vitest';
import { readTestLink } from '#protocol/index.ts';
import { hours } from '#protocol/lib/time.ts';
import { inspect, startBrowser } from '../support/browser.ts';
import { boardOf, loseAnswer, openDesk, printout, scan } from '../support/desk.ts';
import { startNetwork } from '../support/network.ts';
import { foundCentre, signInAgain } from '../support/portal.ts';
import { backupOf, noted, restoreInto } from '../support/recovery.ts';
import { otherOperator } from '../support/relay.ts';
import { button, continueAs, heading, link, sees } from '../support/screens.ts';
import { newStorage } from '../support/storage.ts';

/** Leaves pictures of the screen in German, on a laptop and a tablet, and holds it to their width. */
async function inspectInGerman(page, name) {
  const original = page.viewportSize();
  await page.locator('footer select').selectOption('de');
  await sees(page, link(page, 'Datenschutzhinweise'));

  for (const width of [1366, 768, 390]) {
    await page.setViewportSize({ width, height: 768 });
    await page.screenshot({ path: `test-output/${name}-de-${width}.png`, fullPage: true });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }

  await page.setViewportSize(original);
  await page.locator('footer select').selectOption('en');
}

test('uploaded and printed are not reached, and a task closes when its result arrives (C12)', async () => {
  const { network, staff, desk } = await openDesk({ settings: { 'centre.reachMinutes': 1 } });
  const erika = await staff.register({ person: { phone: '+49 (0) 451 12-34' } });
  const otto = await staff.register({
    app: 'none',
    person: { givenName: 'Otto', email: 'otto@example.org' },
  });
  const registration = await network.app.register(erika.code);

  await staff.save(erika, 'positive');
  await staff.save(otto, 'negative');
  await sees(desk, link(desk, /Erika.*Uploaded, not fetched/));
  await sees(desk, link(desk, /Otto.*Not handed over/));

  network.clock.advance(61_000);
  await link(desk, 'Tasks 1').click();
  expect(await link(desk, '+49 (0) 451 12-34').getAttribute('href')).toBe('tel:+494511234');
  await inspectInGerman(desk, 'portal-tasks');
  await network.app.fetchResult(registration);
  await sees(desk, 'Nothing to do.');

  await scan(desk, otto.sampleId);
  await printout(desk, 'Result certificate');
  await sees(desk, 'Printed, still here');
  await sees(desk, 'The result has not reached the person yet.');
  expect(await button(desk, 'Mail a link').count()).toBe(0);
  await button(desk, 'I handed over the paper').click();
  await sees(desk, 'The result has reached the person.');

  await staff.save(otto, 'positive', { follows: 1, reason: 'A faint line' });
  await sees(desk, link(desk, 'Tasks 1'));
  await button(desk, 'I told them').click();
  await desk.getByLabel('By phone').check();
  await button(desk, 'Record it').click();
  await sees(desk, link(desk, 'Tasks'));

  await link(desk, 'All tests').click();
  await sees(desk, link(desk, /Erika.*On their phone/));
  await sees(desk, link(desk, /Otto.*Told by staff/));

  await link(desk, 'Manage').click();
  await link(desk, /Data requests/).click();
  await desk.getByLabel('Family name').fill('Mustermann');
  await desk.getByLabel('Birth date').fill('23.12.1990');
  await button(desk, 'Search').click();
  await button(desk, 'Erase the chosen').click();
  await button(desk, 'Erase for good').click();
  await sees(desk, 'a report to the health office has not been sent');
  expect((await boardOf(staff)).finished).toHaveLength(2);

  await desk.getByLabel('Erase anyway').check();
  await loseAnswer(desk, '/api/people/erase');
  await button(desk, 'Erase for good').click();
  await sees(desk, 'The server cannot be reached.');
  await button(desk, 'Erase for good').click();
  await sees(desk, 'The records are erased.');
  expect((await boardOf(staff)).finished).toEqual([]);
});

test('a desk corrects a test, replaces its code, records a new consent, and cancels', async () => {
  const { network, staff, desk } = await openDesk();
  const sampledAt = new Date(Date.now() - hours(1)).toISOString();
  const erika = await staff.register({ sampledAt, person: { email: 'erika@example.org' } });
  const twin = await staff.register();
  const dialog = desk.getByRole('dialog');

  await scan(desk, twin.sampleId);
  await button(desk, 'Cancel the test').click();
  await dialog.getByLabel('Why?').fill('Registered twice');
  await button(desk, 'Yes, cancel the test').click();
  await sees(desk, 'This test was cancelled.');
  await sees(desk, 'Registered twice');
  expect(await button(desk, 'Negative').count()).toBe(0);
  expect((await boardOf(staff)).open).toMatchObject([{ id: erika.id }]);

  await scan(desk, erika.sampleId);
  await button(desk, 'Negative').click();
  await sees(desk, 'The time to read this cassette ended');
  await button(desk, 'Save “Negative”').click();

  const earlier = new Date(Date.now() - hours(2)).toLocaleString('sv', {
    timeZone: 'Europe/Berlin',
  });
  await button(desk, 'Correct the test').click();
  await dialog.getByLabel('Kit', { exact: true }).selectOption('Nasal Quick');
  await dialog.getByLabel('Lot').fill('L-0');
  await dialog.getByLabel('Reason').selectOption({ index: 1 });
  await dialog.getByLabel('Sample taken').fill(earlier.slice(0, 16).replace(' ', 'T'));
  await dialog.getByLabel('Why?').fill('Wrong box');
  await button(desk, 'Save the correction').click();
  await sees(desk, 'This lot has expired.');
  await inspect(desk, 'portal-correct-test');
  await dialog.getByLabel('Lot').fill('L-1');
  await button(desk, 'Save the correction').click();
  await sees(desk, 'Corrected: Kit, Lot, Reason, Sample taken');
  await sees(desk, desk.getByRole('definition').filter({ hasText: earlier.slice(11, 16) }));

  await button(desk, 'Replace the code').click();
  await loseAnswer(desk, '/code');
  await button(desk, 'End it and make a new one').click();
  await sees(desk, 'No answer came.');
  await sees(desk, "The person's code has ended.");
  await button(desk, 'End it and make a new one').click();
  await expect.poll(() => dialog.count()).toBe(0);

  const replaced = await staff.read(erika);
  expect(replaced.codeNumber).toBe(1);
  expect((await printout(desk, 'Slip with the new code')).codes).toContain(replaced.link);
  await inspectInGerman(desk, 'portal-test');

  await button(desk, 'Record a new choice').click();
  expect(await dialog.locator('input:checked').count()).toBe(0);
  await dialog.getByLabel('In the app, with name').check();
  await dialog.getByLabel('By e-mail too').check();
  await dialog.getByLabel('They have the privacy notice').check();
  await inspect(desk, 'portal-change-consent');
  await button(desk, 'Record the consent').click();
  await sees(desk, desk.getByRole('button', { name: /^Mail a/ }));
  await sees(desk, 'Earlier choices');

  await network.app.fetchResult(await network.app.register(readTestLink(replaced.link)));
  await sees(desk, 'On their phone');
  expect(await link(desk, 'Slip with the new code').count()).toBe(0);
});

test('after a restore staff see what differs, and without receipts that they cannot know', async () => {
  const operator = await otherOperator();
  const { settings } = operator;
  const lost = noted(await startNetwork({ settings }));
  const admin = await foundCentre(lost);
  const erika = await admin.register();

  await admin.save(erika, 'negative');
  const backup = await backupOf(lost.storage, { withKeys: true });
  await admin.save(erika, 'positive', { follows: 1, reason: 'A faint line' });
  await lost.drain();
  await lost.stop();

  const storage = await newStorage();
  await restoreInto(storage, backup);
  operator.mode = ({ path }) => (path.includes('receipts') ? 404 : 'pass');
  const network = await startNetwork({ settings, storage, clock: lost.clock });
  await network.drain();

  const desk = await (await startBrowser()).desk();
  const difference = 'The result server holds: Positive. The centre holds: Negative.';
  await continueAs(desk, network, await signInAgain(network, admin));
  await sees(desk, link(desk, /Erika.*Server differs/));
  await link(desk, 'Tasks 1').click();
  await sees(desk, difference);
  await inspect(desk, 'portal-tasks-differs');

  await link(desk, 'Open the test').click();
  await sees(desk, heading(desk, 'Erika Mustermann'));
  await sees(desk, difference);
  await button(desk, 'Upload it again').click();
  await button(desk, 'Upload “Negative”').click();
  await sees(desk, 'Uploading');

  await network.drain();
  network.clock.advance(10_000);
  await network.drain();
  await sees(desk, 'The centre cannot know');
  await link(desk, 'All tests').click();
  await sees(desk, link(desk, /Erika.*Uploaded, cannot know/));

  const { app } = operator.network;
  expect(await app.fetchResult(await app.register(erika.code))).toMatchObject({
    outcome: 'negative',
  });
});
