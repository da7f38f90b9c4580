import { readFileSync } from 'node:fs';
import { button, link } from './screens.ts';
import { tab } from './wallet.ts';

/** What people do with the app's backup. */

export const PASSPHRASE = 'grüne Äpfel im März';

export async function openBackupScreen(phone) {
  await tab(phone, 'More');
  await link(phone, /^Backup/).click();
}

/** Gives the file's bytes. */
export async function saveBackup(phone) {
  await button(phone, 'Save a backup').click();
  await phone.getByLabel('Passphrase').fill(PASSPHRASE);
  await phone.getByLabel('The same again').fill(PASSPHRASE);

  const downloading = phone.waitForEvent('download');
  await button(phone, 'Save the file').click();
  return readFileSync(await (await downloading).path());
}

export async function chooseBackup(phone, buffer) {
  const choosing = phone.waitForEvent('filechooser');

  await button(phone, 'Open a backup').click();
  await (await choosing).setFiles({ name: 'backup', mimeType: 'application/octet-stream', buffer });
}

export async function unlockBackup(phone, passphrase = PASSPHRASE) {
  await phone.getByLabel('Passphrase').fill(passphrase);
  await button(phone, 'Open').click();
}
