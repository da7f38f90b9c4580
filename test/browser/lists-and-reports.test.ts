import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { days, hours } from '#protocol/lib/time.ts';
import { inspect, startBrowser } from '../support/browser.ts';
import { testClock } from '../support/clock.ts';
import { startNetwork } from '../support/network.ts';
import { foundCentre, signInAgain } from '../support/portal.ts';
import { addSite, correct, rowsIn, runTests } from '../support/reports.ts';
import { button, continueAs, link, sees } from '../support/screens.ts';

/** A centre whose clock starts in the past, and is moved on to the browser's. */
async function startBefore(span) {
  const clock = testClock({ running: true, start: new Date(Date.now() - span) });
  const network = await startNetwork({ clock });
  const desk = await (await startBrowser()).desk();

  return { network, desk, staff: await foundCentre(network) };
}

async function download(page, target) {
  const [file] = await Promise.all([page.waitForEvent('download'), target.click()]);

  return rowsIn(readFileSync(await file.path()));
}

test('the desk corrects a list, settles what it leaves open, and imports it', async () => {
  const { network, desk, staff } = await startBefore(0);
  const choose = (...rows) =>
    desk.getByLabel(/^Choose a/).setInputFiles({
      name: 'Bewohner.csv',
      mimeType: 'text/csv',
      buffer: iconv.encode(
        ['Haus Abendsonne', 'Zimmer;Name;Geboren;Ort', ...rows].join('\r\n'),
        'cp1252',
      ),
    });

  await continueAs(desk, network, staff, '/lists');
  await choose('1;Lorenzen Edda;02/11/1938;Lübeck', '2;<b>Roth</b>;30.02.1941;');
  await sees(desk, '3 faults.');
  await sees(desk, 'Row 4, Column C (Geboren): 30.02.1941');
  await sees(desk, '<b>Roth</b>');
  expect(await desk.getByRole('button', { name: /^Import/ }).count()).toBe(0);
  await inspect(desk, 'portal-list-faults');

  await choose('1;Lorenzen Edda;02/11/1938;Lübeck', '2;Weißmüller Jörg;23.04.1941;');
  await sees(desk, '1 fault.');
  await desk.getByLabel('1 February').check();
  await desk.getByLabel('Family name first').check();
  await sees(desk, desk.getByRole('row', { name: 'Lorenzen Edda 2 Nov 1938 Lübeck' }));
  await desk.getByLabel('Facility').fill('Haus Abendsonne');
  await inspect(desk, 'portal-list-preview');

  await desk.getByLabel('Facility').press('Enter');
  await sees(desk, '2 people added for');

  const body = {
    day: await desk.evaluate(() => new Date().toLocaleDateString('sv-SE')),
    text: 'Weißmüller',
  };
  const expected = await staff.call('POST /api/sites/:id/expected', {
    params: { id: staff.siteId },
    body,
  });
  expect(JSON.stringify(expected)).toContain('"givenName":"Jörg"');
});

test('positives are reported against the clock, and a correction follows them', async () => {
  const { network, desk, ...first } = await startBefore(hours(25));
  const person = { givenName: 'Edda', familyName: 'Lorenzen', facility: 'Haus Abendsonne' };
  const [late] = await runTests(first.staff, 1, { outcome: 'positive', person });

  network.clock.advance(hours(24.9));
  const staff = await signInAgain(network, first.staff);
  await runTests(staff, 1, { outcome: 'positive' });

  await continueAs(desk, network, staff, '/reports');
  await sees(desk, /^\d h \d+ min overdue$/);
  await sees(desk, /^23 h \d+ min left$/);
  await inspect(desk, 'portal-reports');

  const rows = await download(desk, link(desk, 'All as one CSV'));
  expect(rows.map((row) => row.Familienname)).toEqual(['Lorenzen', 'Mustermann']);

  await button(desk, 'Record the 2 downloaded as sent').click();
  await desk.getByLabel('Fax').check();
  await desk.getByLabel('Health office', { exact: true }).fill('Gesundheitsamt Lübeck');
  await inspect(desk, 'portal-report-sending');
  await button(desk, 'Save').click();
  await sees(desk, 'Nothing to report.');

  await correct(staff, late, 'negative');
  await sees(desk, /Follow-up: corrected to negative. The positive report was sent on/);

  const month = network.clock.now().toLocaleDateString('sv-SE', { timeZone: 'Europe/Berlin' });
  await desk.getByLabel('Show', { exact: true }).selectOption(month.slice(0, 7));
  await sees(desk, 'Sent late');
  await sees(desk, 'Fax · Gesundheitsamt Lübeck · Ada Admin');
  await inspect(desk, 'portal-reports-sent');
});

test('the dashboard and billing show the same tests, and billing exports them', async () => {
  let { network, desk, staff } = await startBefore(days(4));
  const siteId = await addSite(staff, 'Markt');

  for (const count of [6, 11, 3, 8]) {
    await runTests(staff, count);
    await runTests(staff, 1, { outcome: 'positive', reason: 'contact' });
    await runTests(staff, 2, { siteId, reason: 'self-paid' });

    network.clock.advance(days(1));
    staff = await signInAgain(network, staff);
  }

  const figure = (name) => desk.locator('dt', { hasText: name }).locator('+ dd').innerText();

  await continueAs(desk, network, staff, '/dashboard');
  await sees(desk, desk.getByRole('img', { name: /^Tests by day.* The highest is 14,/ }));
  expect([await figure('Tests'), await figure('Share of positives')]).toEqual(['40', '10%']);
  await desk.getByText('The days as a table').click();
  await sees(desk, desk.getByRole('row', { name: / 14 13 1 0 7.1%$/ }));
  await inspect(desk, 'portal-dashboard');

  await desk.getByLabel('Sites', { exact: true }).selectOption({ label: 'Markt' });
  await expect.poll(() => figure('Tests')).toBe('8');

  await continueAs(desk, network, staff, '/billing');
  await desk.getByLabel('First day').fill(new Date(Date.now() - days(9)).toJSON().slice(0, 10));
  await sees(desk, desk.getByRole('row', { name: 'All sites 40 32 8 4 0' }));
  expect(await figure('To be billed')).toBe('32');
  await inspect(desk, 'portal-billing');

  const rows = await download(desk, link(desk, 'Export as CSV'));
  expect(rows.map((row) => `${row.Site}, ${row.Reason}: ${row.Tests}`)).toEqual([
    'Hafen, Citizen test: 28',
    'Hafen, Contact person: 4',
    'Markt, Self-paid: 8',
  ]);
});
