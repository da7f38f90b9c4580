/**
 * `0.1.0.json` is what that release's app stored from invented data, with a key made for it alone.
 * `format-1.backup` is the same data as a backup file.
 */

import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { writeFileSafely } from '#platform/base/files.ts';
import { chooseBackup, openBackupScreen, saveBackup, unlockBackup } from '../support/backups.ts';
import { startBrowser } from '../support/browser.ts';
import { testClock } from '../support/clock.ts';
import { startNetwork } from '../support/network.ts';
import { button, link, sees } from '../support/screens.ts';
import { tab } from '../support/wallet.ts';

const FOLDER = 'test/released/app';
const STORED = JSON.parse(readFileSync(`${FOLDER}/0.1.0.json`, 'utf8'));

/** Runs in the page. */
async function fillStorage({ key, records, localStorage: preferences }) {
  const bytes = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const uses = ['encrypt', 'decrypt'];
  const vaultKey = await crypto.subtle.importKey('raw', bytes(key), 'AES-GCM', false, uses);
  const opening = indexedDB.open('befund', 1);

  opening.onupgradeneeded = () => {
    const store = opening.result.createObjectStore('records', { keyPath: ['collection', 'id'] });
    opening.result.createObjectStore('keys').add(vaultKey, 'vault');

    for (const { iv, data, ...names } of records) {
      store.add({ ...names, iv: bytes(iv), data: bytes(data).buffer });
    }
  };

  await new Promise((resolve) => opening.addEventListener('success', resolve));
  opening.result.close();
  Object.assign(localStorage, preferences);
}

async function phoneOfThatDay() {
  const start = new Date(STORED.at);
  const network = await startNetwork({ clock: testClock({ start }) });
  const phone = await (await startBrowser()).phone({ serviceWorkers: 'block' });

  await phone.clock.setSystemTime(start);
  return { phone, appUrl: network.endpoints.public };
}

async function seesEverything(phone) {
  const follow = (name) => link(phone, name).first().click();

  await tab(phone, 'Start');
  for (const name of [/Positive.*Erika/, /Invalid.*Mia/, /Waiting for the result/]) {
    await sees(phone, link(phone, name));
  }

  await tab(phone, 'Certificates');
  await sees(phone, link(phone, /Jörg Weißmüller/));

  await tab(phone, 'Check-ins');
  await sees(phone, 'Café Luise');
  await follow(/Contact diary/);
  await sees(phone, 'Ayşe Yılmaz');
  await sees(phone, 'Rapid antigen test: Positive');

  for (const [start, screen, text] of [
    ['Check-ins', /Your events/, 'Choir rehearsal'],
    ['More', /profiles/, 'Олена Шевченко'],
    ['More', /Recycle bin/, 'Edda Mustermann'],
  ]) {
    await tab(phone, start);
    await follow(screen);
    await sees(phone, text);
  }
}

test('what the app of 0.1.0 stored opens whole, and its backup is left in test-output', async () => {
  const { phone, appUrl } = await phoneOfThatDay();

  await phone.goto(`${appUrl}/version/v1/operator`);
  await phone.evaluate(fillStorage, STORED);
  await phone.goto(appUrl);
  await seesEverything(phone);

  await openBackupScreen(phone);
  writeFileSafely('test-output/app.backup', await saveBackup(phone));
});

test('a backup of the first format opens whole, after a word on where it was made', async () => {
  const { phone, appUrl } = await phoneOfThatDay();

  await phone.goto(`${appUrl}/backup`);
  await chooseBackup(phone, readFileSync(`${FOLDER}/format-1.backup`));
  await unlockBackup(phone);
  await sees(phone, 'Add it only if you trust this address.');
  await button(phone, 'Add to this device').click();
  await sees(phone, 'The backup is restored.');

  await seesEverything(phone);
});
