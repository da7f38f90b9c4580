import { expect, test } from 'vitest';
import { birthDateKey, createLabLink } from '#protocol/index.ts';
import { minutes } from '#protocol/lib/time.ts';
import { inspect } from '../support/browser.ts';
import { checkIn, sendWarning, startEvening, storedCollections } from '../support/events.ts';
import { PERSON, startIssuing } from '../support/issuing.ts';
import { button, link, sees } from '../support/screens.ts';
import { openDatabase } from '../support/storage.ts';
import { openCertificateOfTest, scanText, seesState } from '../support/wallet.ts';

/** Playwright cannot stop what a service worker has seen first. */
const NO_WORKER = { serviceWorkers: 'block' };

/** From now on the server acts on this tab's real requests to a route, and the tab never hears. */
async function loseAnswers(tab, path) {
  const statuses = [];

  await tab.route(`**/version/v1/${path}`, async (route) => {
    if (route.request().headers()['cwa-fake'] === '1') return route.continue();

    const answer = await route.fetch().catch(() => undefined);
    await route.abort().catch(() => {});
    statuses.push(answer?.status());
  });

  return (status) => expect.poll(() => statuses).toContain(status);
}

async function reopen(tab, path = new URL(tab.url()).pathname) {
  const [url, next] = [new URL(path, tab.url()).href, await tab.context().newPage()];

  await tab.close();
  return Object.assign(next, { open: () => next.goto(url) });
}

async function agree(tab) {
  await tab.getByLabel('Mine').check();
  await button(tab, 'Agree and add the test').click();
}

test('a registration whose answer was lost is finished when the app is opened again (A13)', async () => {
  const { network, browser, tested, open } = await startEvening();
  const [first, other] = [await browser.phone(NO_WORKER), await browser.phone(NO_WORKER)];
  const code = await tested('positive');

  const lost = await loseAnswers(first, 'registrationToken');
  await first.goto(code.text);
  await agree(first);
  await lost(201);
  await button(first, 'Back').click();
  await sees(first, 'A test is still being added.');
  await inspect(first, 'app-test-unfinished');

  // A second phone, whose request never arrives, hears the refusal later.
  await other.route('**/registrationToken', (route) => route.abort());
  await other.goto(code.text);
  await agree(other);
  await sees(other, 'The test could not be added.');
  await other.unrouteAll();
  await open(other, '/');
  await sees(other, 'its code has already been used');
  await inspect(other, 'app-test-refused');
  await button(other, 'Understood').click();
  await expect.poll(() => storedCollections(other)).not.toContain('registrations');

  const tabs = [await reopen(first, '/')];
  tabs.push(await tabs[0].context().newPage());
  await Promise.all(tabs.map((tab) => open(tab, '/')));
  for (const tab of tabs) await sees(tab, link(tab, /Positive/));

  const stored = await storedCollections(tabs[0]);
  expect(stored.filter((name) => name === 'tests' || name === 'registrations')).toEqual(['tests']);

  const { read } = await openDatabase(network.storage, 'verification');
  expect(await read.selectFrom('registrations').selectAll().execute()).toHaveLength(1);
});

test('a lab test survives a second try with another birth date, and its certificate every lost answer', async () => {
  const { network, browser, open } = await startEvening({ live: true });
  const centre = await startIssuing(network, { name: 'Labor Süd' });
  const code = createLabLink();
  let tab = await browser.phone(NO_WORKER);

  for (const id of [code.id, birthDateKey(code.guid, PERSON.birthDate)]) {
    await centre.upload({ kind: 'lab-pcr', id }, 'negative');
  }

  let lost = await loseAnswers(tab, 'registrationToken');
  await open(tab, '/');
  await scanText(tab, code.text);
  await tab.getByLabel('Also get the EU certificate').check();

  for (const [born, status] of [
    ['07.03.1984', 201],
    ['03.07.1984', 400],
  ]) {
    await tab.getByLabel('Birth date', { exact: true }).fill(born);
    await agree(tab);
    await lost(status);
    await sees(tab, 'The test could not be added.');
  }

  tab = await reopen(tab, '/');
  lost = await loseAnswers(tab, 'publicKey');
  await tab.open();
  await lost(201);
  await centre.answer(code);

  tab = await reopen(tab);
  lost = await loseAnswers(tab, 'dcc');
  await tab.open();
  await lost(200);

  tab = await reopen(tab);
  await tab.open();
  await link(tab, /Negative/).click();
  await openCertificateOfTest(tab);
  await seesState(tab, 'Valid');
});

test("a guest's and a host's warning survive the loss of each answer and a closed tab, and are stored once", async () => {
  const { network, browser, venue, open } = await startEvening();
  const { issueTeleTan } = network.installation.verification;
  const { read } = await openDatabase(network.storage, 'warnings');
  const reports = () => read.selectFrom('check_in_reports').selectAll().execute();
  let tab = await browser.phone({ ...NO_WORKER, timezoneId: 'UTC' });

  async function loseEach(lastRoute, send) {
    for (const [path, status] of [
      ['registrationToken', 201],
      ['tan', 201],
      [lastRoute, 200],
    ]) {
      const lost = await loseAnswers(tab, path);
      await send();
      await lost(status);

      tab = await reopen(tab);
      await tab.open();
    }

    return reports();
  }

  await checkIn(tab, venue('Café Luise'));
  await open(tab, '/warn');
  const own = await issueTeleTan('TEST');

  async function warn() {
    await tab.getByLabel('TAN').fill(own);
    await sendWarning(tab);
  }

  const first = await loseEach('diagnosis-keys', warn);

  // The warning that arrived did not hold this stay, so the app must not say that it did.
  await checkIn(tab, venue('Dr. Sommer'));
  await open(tab, '/warn');
  await warn();
  await sees(tab, 'It covers one check-in.');
  expect(await reports()).toEqual(first);

  await open(tab, '/warn');
  await sees(tab, tab.getByLabel('Dr. Sommer'));
  expect(await tab.getByLabel('Café Luise').count()).toBe(0);

  await open(tab, '/events/new');
  await tab.getByLabel('Name').fill('Salon Schnitt');
  await tab.getByLabel('Address or room').fill('Ring 4');
  await button(tab, 'Make the code').click();
  await link(tab, /Warn your guests/).click();

  const forGuests = await issueTeleTan('EVENT');
  const arrival = new Date(Date.now() - minutes(300)).toISOString().slice(0, 16);

  async function warnGuests() {
    await tab.getByLabel('The guest arrived').fill(arrival);
    await tab.getByLabel('TAN').fill(forGuests);
    await button(tab, 'Send the warning').click();
  }

  const both = await loseEach('submission-on-behalf', warnGuests);
  await warnGuests();
  await sees(tab, 'Your warning is sent');

  expect(both.length).toBeGreaterThan(first.length);
  expect(await reports()).toEqual(both);
});
