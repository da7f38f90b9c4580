import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { days } from '#protocol/lib/time.ts';
import { inspect } from '../support/browser.ts';
import { checkIn, startEvening } from '../support/events.ts';
import { addTest, button, goToTime, heading, link, sees } from '../support/screens.ts';
import { removeWith } from '../support/wallet.ts';

const dayOf = (phone, age) => phone.getByRole('main').getByRole('listitem').nth(age);

async function exported(phone) {
  const downloading = phone.waitForEvent('download');

  await button(phone, 'Export').click();
  await button(phone, 'Save the file').click();

  const rows = parse(readFileSync(await (await downloading).path()), { bom: true, from: 2 });
  return [...new Set(rows.map((row) => row.slice(1, 3).join(': ')))].sort();
}

test('the diary holds people, places and check-ins, and exports them as text', async () => {
  const { network, browser, venue } = await startEvening();
  const phone = await browser.phone();
  await checkIn(phone, venue('=HYPERLINK("x")'));

  await link(phone, /Contact diary/).click();
  await dayOf(phone, 2).getByRole('link').click();
  await button(phone, 'Add a person').click();
  await phone.getByLabel('Name').fill('Ayşe Yılmaz');
  await phone.getByLabel('Phone').fill('+49 171 1234567');
  await button(phone, 'Save').click();
  await button(phone, 'Details for Ayşe Yılmaz').click();
  await phone.getByLabel('Outdoors').check();
  await phone.getByLabel('Note').fill('A walk');
  await button(phone, 'Save').click();
  await sees(phone, 'Outdoors · A walk');

  await button(phone, 'Add a place').click();
  await phone.getByLabel('Name').fill('Office');
  await button(phone, 'Save').click();
  await sees(phone, button(phone, 'Details for Office'));
  await inspect(phone, 'diary-day');
  await link(phone, 'Done').click();

  await dayOf(phone, 3).getByRole('link').click();
  await phone.getByLabel('Office').check();
  await sees(phone, button(phone, 'Details for Office'));
  await link(phone, 'Done').click();
  await sees(phone, dayOf(phone, 3).getByText('Office'));
  await inspect(phone, 'diary');

  expect(await exported(phone)).toEqual([
    `Check-in: '=HYPERLINK("x")`,
    'Person: Ayşe Yılmaz',
    'Place: Office',
  ]);

  await link(phone, 'People and places').click();
  await sees(phone, '+49 171 1234567');
  await inspect(phone, 'diary-contacts');
  await removeWith(phone, 'Remove Office');
  await link(phone, 'Done').click();
  expect(await exported(phone)).toHaveLength(2);

  await goToTime(phone, network, Date.now() + days(20));
  await phone.reload();
  await sees(phone, 'Ayşe Yılmaz');
  expect(await exported(phone)).toEqual([]);

  await removeWith(phone, 'Remove what is older than 14 days');
  expect(await phone.getByText('Ayşe Yılmaz').count()).toBe(0);
});

test('a result follows its correction into the diary, and outlasts its test (A11)', async () => {
  const { browser, partner, tested, open } = await startEvening();
  const phone = await browser.phone();
  const diary = await phone.context().newPage();
  const code = await tested('positive');

  await addTest(phone, code.text);
  await open(diary, '/diary');
  await sees(diary, 'Rapid antigen test: Positive');

  await partner.upload({ kind: 'antigen', results: [{ id: code.id, outcome: 'pending' }] });
  await diary.getByText('Rapid antigen test').waitFor({ state: 'detached' });

  await partner.upload({ kind: 'antigen', results: [{ id: code.id, outcome: 'negative' }] });
  await sees(diary, 'Rapid antigen test: Negative');

  await removeWith(phone, 'Remove the test');
  await diary.reload();
  await sees(diary, 'Rapid antigen test: Negative');

  await removeWith(diary, 'Remove all entries');
  expect(await diary.getByText('Rapid antigen test').count()).toBe(0);
});

test.each([
  ['de-DE', 'Kontakt-Tagebuch', 'Einchecken', 'Niedriges Risiko'],
  ['tr-TR', 'Temas günlüğü', 'Giriş yap', 'Düşük risk'],
])('a phone set to %s checks in and keeps its diary', async (locale, diary, confirm, risk) => {
  const { browser, venue } = await startEvening();
  const phone = await browser.phone({ locale });

  await phone.goto(venue('Café Luise').text);
  await button(phone, confirm).click();
  await sees(phone, heading(phone, risk));
  await inspect(phone, `check-ins-${locale}`);

  await link(phone, new RegExp(diary)).click();
  await sees(phone, heading(phone, diary));
  await sees(phone, /Café Luise, \d\d:\d\d/);
});
