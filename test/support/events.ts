import { createEventCode, createTestLink } from '#protocol/index.ts';
import { hours } from '#protocol/lib/time.ts';
import { startBrowser } from './browser.ts';
import { startNetwork } from './network.ts';
import { addTest, button, heading, link, sees } from './screens.ts';

/** What people do with check-ins and warnings in the app. */

export async function startEvening(options) {
  const network = await startNetwork(options);
  const browser = await startBrowser();
  await network.drain();

  const appUrl = network.endpoints.public;
  const partner = await network.partner();

  return {
    network,
    browser,
    partner,

    venue: (description, more) =>
      createEventCode({ description, address: 'Markt 1', type: 'food', ...more }, { appUrl }),

    open: (phone, path) => phone.goto(appUrl + path),

    /** The link of a test whose result is on the server. */
    async tested(outcome) {
      const code = createTestLink({ kind: 'antigen', appUrl });

      await partner.upload({ kind: 'antigen', results: [{ id: code.id, outcome }] });
      return code;
    },

    /** Lets the hour end, so that its warnings are published. */
    async publish() {
      network.clock.advance(hours(1));
      await network.drain();
    },
  };
}

/** Fills in the form that an event's code has opened. */
export async function confirmCheckIn(phone, arrived = '1 hour ago') {
  await phone.getByLabel('Arrived').selectOption({ label: arrived });
  await button(phone, 'Check in').click();
  await heading(phone, 'Check-ins').waitFor();
}

export async function checkIn(phone, code, arrived) {
  await phone.goto(code.text);
  await confirmCheckIn(phone, arrived);
}

export async function startWarning(phone, test) {
  await addTest(phone, test.text);
  await link(phone, 'Warn others').click();
}

export async function sendWarning(phone, symptoms = 'I would rather not say') {
  await phone.getByLabel(symptoms, { exact: true }).check();
  await button(phone, 'Agree and warn others').click();
}

export async function seesRisk(phone, title) {
  await phone.goto(new URL('/risk', phone.url()).href);
  await sees(phone, heading(phone, title));
}

/** The requests with a body that a phone sends from now on. */
export function uploadsOf(phone) {
  const uploads = [];

  phone.on('request', (request) => {
    if (request.method() !== 'POST') return;

    const route = request.url().split('/').at(-1);
    const isFake = request.headers()['cwa-fake'] === '1';
    uploads.push({ route, isFake, body: request.postDataBuffer() });
  });

  return uploads;
}

/** The collection of each record that the app has stored. */
export function storedCollections(phone) {
  return phone.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const db = await result(indexedDB.open('befund'));
    const keys = await result(db.transaction('records').objectStore('records').getAllKeys());
    db.close();

    return keys.map(([collection]) => collection);
  });
}
