import { readFileSync } from 'node:fs';
import { toBuffer } from 'qrcode';
import { button, heading, link, sees } from './screens.ts';

/** What people do with the app's scanner and wallet. Every step starts from any screen of the app. */

export const qrPicture = (text, options) => toBuffer(text, { scale: 4, ...options });

export const tab = (phone, name) => link(phone.getByRole('navigation'), name).click();

/** Opens the app, and waits until it would work offline. */
export async function openApp(phone, network) {
  await phone.goto(network.endpoints.public);
  await phone.waitForFunction(() => navigator.serviceWorker.controller !== null);
}

/** Gives a text to the scanner that is on the screen. */
export async function paste(phone, text) {
  await phone.getByText('Paste a link instead').click();
  await phone.getByLabel('Link from the test centre').fill(text);
  await button(phone, 'Open').click();
}

export async function scanText(phone, text) {
  await tab(phone, 'Scan');
  await paste(phone, text);
}

/** Gives a file to the scanner that is on the screen. */
export async function chooseFile(phone, buffer, name = 'download') {
  const choosing = phone.waitForEvent('filechooser');

  await button(phone, 'Choose a picture or PDF').click();
  await (await choosing).setFiles({ name, mimeType: 'application/octet-stream', buffer });
}

export async function scanFile(phone, buffer) {
  await tab(phone, 'Scan');
  await chooseFile(phone, buffer);
}

/** Presses a button that removes something, and confirms. */
export async function removeWith(phone, label) {
  await button(phone, label).click();
  await button(phone.getByRole('dialog'), 'Remove').click();
  await phone.getByRole('dialog').waitFor({ state: 'detached' });
}

/** Adds a test from its link, and asks for its EU certificate. A lab test needs `born`. */
export async function addTestWithCertificate(phone, text, { born } = {}) {
  await scanText(phone, text);
  await phone.getByLabel('Mine').check();
  await phone.getByLabel('Also get the EU certificate').check();
  if (born) await phone.getByLabel('Birth date', { exact: true }).fill(born);

  await button(phone, 'Agree and add the test').click();
  await heading(phone, 'Your test').waitFor();
}

/** From a test's screen: waits for its certificate, and opens it. */
export async function openCertificateOfTest(phone) {
  await link(phone, 'Show the certificate').click();
  await phone.locator('.pass').waitFor();
}

/** Scans a certificate, and waits until the wallet shows it. */
export async function addCertificate(phone, text) {
  await scanText(phone, text);
  await phone.locator('.pass').waitFor();
}

/** A picture of the QR code on the screen, for `browser.showToCamera` or `checkAtDoor`. */
export const shownCode = (phone) => phone.getByLabel('QR code of the certificate').screenshot();

/** Waits until the certificate on the screen is in this state, such as "Revoked". */
export const seesState = (phone, state) =>
  sees(phone, phone.locator('.pass').getByText(state, { exact: true }));

/** On the wallet's or the door's screen: asks the server for the trust lists, and waits. */
export async function updateLists(phone) {
  await button(phone, 'Update now').click();
  await button(phone, 'Update now').waitFor();
}

/** Opens the door check, and waits until it has trust lists. */
export async function openDoor(phone) {
  await tab(phone, 'More');
  await link(phone, /Check at the door/).click();
  await button(phone, 'Choose a picture or PDF').waitFor();
}

/** Shows the open door check a picture or PDF, and gives all the lines of its answer. */
export async function checkAtDoor(phone, file) {
  await chooseFile(phone, file);
  const answer = await phone.locator('.result').innerText();

  await button(phone, 'Check the next').click();
  return answer.split('\n').filter(Boolean);
}

/** Saves a PDF with the given button, and gives its bytes. */
export async function savePdf(phone, label) {
  const downloading = phone.waitForEvent('download');

  await button(phone, label).click();
  await button(phone.getByRole('dialog'), 'Save').click();
  return readFileSync(await (await downloading).path());
}

/** Every byte that the page has stored. */
export async function storedBy(page) {
  const bytes = await page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const db = await result(indexedDB.open('befund'));
    const records = await result(db.transaction('records').objectStore('records').getAll());
    db.close();

    const text = JSON.stringify([
      records,
      { ...localStorage },
      { ...sessionStorage },
      history.state,
    ]);
    return [
      ...new TextEncoder().encode(text),
      ...records.flatMap(({ data }) => [...new Uint8Array(data)]),
    ];
  });

  return Buffer.from(bytes);
}
