import { toBuffer } from 'qrcode';
import { button, link } from './screens.ts';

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
