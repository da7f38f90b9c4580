import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { expect, test } from 'vitest';
import { createTestLink, readProfile, writeProfile } from '#protocol/index.ts';
import { inspect, readCode, startBrowser } from '../support/browser.ts';
import { startNetwork } from '../support/network.ts';
import { ERIKA } from '../support/portal.ts';
import { button, heading, link, sees } from '../support/screens.ts';
import { scratchFolder } from '../support/storage.ts';
import { chooseFile, openApp, qrPicture, removeWith, scanFile, tab } from '../support/wallet.ts';

async function offlinePhone() {
  const network = await startNetwork();
  const browser = await startBrowser();
  const phone = await browser.phone();

  await openApp(phone, network);
  await network.stop();
  await phone.reload();
  return { browser, phone };
}

/** A PDF with one page for each list of codes. */
async function pdfOf(pages, options) {
  const pdf = new PDFDocument({ size: 'A4', autoFirstPage: false, ...options });

  for (const texts of pages) {
    pdf.addPage().text('Ihr Test');
    for (const [index, text] of texts.entries()) {
      pdf.image(await qrPicture(text), 60, 120 + index * 160, { width: 100 });
    }
  }

  pdf.end();
  return buffer(pdf);
}

const codeOf = (person) => createTestLink({ kind: 'antigen', person }).text;

test('offline, a code is read from a tiny, a transparent and an inverted picture, and a PDF (A6)', async () => {
  const { phone } = await offlinePhone();
  const code = codeOf(ERIKA);

  for (const file of [
    await qrPicture(code, { scale: 1 }),
    await qrPicture(code, { color: { light: '#0000' } }),
    await qrPicture(code, { color: { dark: '#fff', light: '#000' } }),
    await pdfOf([[], ['https://example.org/imprint', code]]),
    Buffer.concat([Buffer.from('\uFEFF\r\n'), await pdfOf([[code]]), Buffer.from('\r\n\r\n')]),
  ]) {
    await scanFile(phone, file);
    await sees(phone, 'Erika Mustermann');
  }
});

test('of several codes in a file, the person chooses one', async () => {
  const { phone } = await offlinePhone();
  const max = codeOf({ ...ERIKA, givenName: 'Max' });

  await scanFile(
    phone,
    await pdfOf([
      [codeOf(ERIKA), writeProfile(ERIKA, new Date())],
      [max, max],
    ]),
  );
  await sees(phone, heading(phone, 'This file holds several codes'));
  expect(await phone.getByRole('button', { name: /^(Test|Profile)/ }).count()).toBe(3);
  await inspect(phone, 'app-several-codes');

  await button(phone, 'Test: Max Mustermann').click();
  await sees(phone, button(phone, 'Agree and add the test'));
  await sees(phone, 'Max Mustermann');
});

test('a file that yields no code is refused with the reason', async () => {
  const { phone } = await offlinePhone();
  const pdf = await pdfOf([[codeOf(ERIKA)]]);
  await tab(phone, 'Scan');

  for (const [file, reason] of [
    [Buffer.alloc(0), 'This file is damaged'],
    [await pdfOf([[]]), 'No QR code was found'],
    [pdf.subarray(0, 200), 'This file is damaged'],
    [await pdfOf([[codeOf(ERIKA)]], { userPassword: 'secret' }), 'This PDF needs a password.'],
    [await pdfOf(Array(201).fill([])), 'more than 200 pages'],
  ]) {
    await chooseFile(phone, file);
    await sees(phone, reason);
  }

  const huge = join(scratchFolder(), 'huge.png');
  writeFileSync(huge, Buffer.alloc(50 * 1024 * 1024 + 1));
  await phone.locator('input[type=file]').setInputFiles(huge);
  await sees(phone, 'larger than 50 MB');
});

test('profiles are made, shown as a code, edited and removed, offline (A5)', async () => {
  const { browser, phone } = await offlinePhone();
  const shown = async () =>
    readProfile(await readCode(await phone.getByLabel('QR code of the profile').screenshot()));

  await link(phone, /Rapid-test profiles/).click();
  await link(phone, 'Add a profile').click();
  await button(phone, 'Save').click();
  await sees(phone, 'Fill in at least one field.');

  await phone.getByLabel('Given name').fill('Олена ');
  await phone.getByLabel('Family name').fill('Шевченко');
  await phone.getByLabel('Birth date').fill('30.02.1990');
  await phone.getByLabel('Street and number').fill('Хрещатик, 22');
  await phone.getByLabel('Country').fill('Україна');
  await button(phone, 'Save').click();
  await sees(phone, 'Enter a past date');
  await inspect(phone, 'app-profile-form');

  await phone.getByLabel('Birth date').fill('28021990');
  await button(phone, 'Save').click();
  const olena = { givenName: 'Олена', birthDate: '1990-02-28', street: 'Хрещатик, 22' };
  expect(await shown()).toMatchObject({ ...olena, country: 'Україна' });
  await inspect(phone, 'app-profile');

  await link(phone, 'Edit the profile').click();
  await phone.getByLabel('Country').fill('Polska');
  await button(phone, 'Save').click();
  expect(await shown()).toMatchObject({ ...olena, country: 'Polska' });

  browser.showToCamera(await qrPicture(writeProfile(ERIKA, new Date())));
  await tab(phone, 'Scan');
  await button(phone, 'Save').click();
  expect(await shown()).toMatchObject(ERIKA);

  await tab(phone, 'More');
  await link(phone, /Rapid-test profiles/).click();
  await sees(phone, link(phone, /Erika Mustermann/));
  await inspect(phone, 'app-profiles');
  await link(phone, /Олена Шевченко/).click();
  await removeWith(phone, 'Remove the profile');

  await sees(phone, link(phone, /Erika Mustermann/));
  expect(await phone.getByText('Олена').count()).toBe(0);
});
