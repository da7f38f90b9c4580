import { expect, test } from 'vitest';
import { inspect } from '../support/browser.ts';
import { button, heading, link, sees } from '../support/screens.ts';
import { startRailway } from '../support/status.ts';
import { addAll, startPhone } from '../support/status-screens.ts';
import { scanFile, scanText } from '../support/wallet.ts';

const WITH_VALIDATION = { 'validation.enabled': true };

async function send(phone, certificate) {
  await phone.getByLabel(certificate).check();
  await button(phone, 'Continue').click();
  await button(phone, 'Agree and send').click();
}

test('a ticket check fails with a first dose and passes with a recovery, each after two consents', async () => {
  const { network, browser, phone, mint, requests } = await startPhone(WITH_VALIDATION);
  const asked = (path) => requests.filter((url) => url.includes(path)).length;

  await addAll(phone, [
    await mint('vaccination', { entry: { dn: 1 } }),
    await mint('recovery'),
    await mint('test', { dob: '2011-06-01' }),
  ]);

  // It is listed only now that the app is cached.
  const railway = await startRailway(network);
  const desk = await browser.desk();

  await desk.goto(railway.url);
  await desk.getByLabel('Family name').fill('Weissmueller');
  await desk.getByLabel('Given name').fill('Joerg');
  await desk.getByLabel('Birth date').fill('1984-03-07');
  await button(desk, 'Book').click();

  await scanFile(phone, await desk.getByAltText('Ticket code').screenshot());
  await sees(phone, 'Nordbahn');
  await inspect(phone, 'app-ticket-consent');
  expect(asked('/token')).toBe(0);

  await button(phone, 'Agree and continue').click();
  await phone.getByLabel(/Vaccination certificate 1\/2/).check();
  expect(await phone.getByRole('radio').count()).toBe(2);
  await inspect(phone, 'app-ticket-choice');

  await button(phone, 'Continue').click();
  await sees(phone, 'Send this certificate?');
  await inspect(phone, 'app-ticket-send');
  expect(asked('/token')).toBeGreaterThan(0);
  expect(asked('/validate/')).toBe(0);

  await button(phone, 'Agree and send').click();
  await sees(phone, heading(phone, 'Not accepted'));
  await sees(phone, 'shows no full vaccination');
  await inspect(phone, 'app-ticket-failed');

  await link(desk, 'Refresh').click();
  await sees(desk, 'Your certificate is not accepted.');

  await button(phone, 'Try another certificate').click();
  await send(phone, /Recovery certificate/);
  await sees(phone, heading(phone, 'Accepted'));
  await inspect(phone, 'app-ticket-passed');

  await link(desk, 'Refresh').click();
  await sees(desk, 'Your certificate is accepted.');
});

test('an unlisted provider is refused and never contacted', async () => {
  const { network, phone, requests } = await startPhone(WITH_VALIDATION);
  const listed = await startRailway(network);
  const stranger = await startRailway(network, { name: 'Südbahn', listed: false });

  await scanText(phone, (await stranger.book()).code);
  await sees(phone, 'This provider is not on the list that this app trusts.');
  await inspect(phone, 'app-ticket-unlisted');

  const { code } = await listed.book();
  await scanText(phone, code);
  await button(phone, 'Agree and continue').click();
  await sees(phone, heading(phone, 'No certificate fits'));

  await scanText(phone, code.replace('"token"', '"other"'));
  await sees(phone, 'The code is damaged or incomplete.');

  await network.installation.status.policy.remove('Nordbahn');
  await scanText(phone, code);
  await sees(phone, 'This provider is not on the list that this app trusts.');

  expect(requests.some((url) => url.startsWith(`${listed.url}/`))).toBe(true);
  expect(requests.some((url) => url.startsWith(`${stranger.url}/`))).toBe(false);
});

test('the browser itself keeps the courier to the listed origins', async () => {
  const { network, phone } = await startPhone(WITH_VALIDATION);
  const listed = await startRailway(network);
  const stranger = await startRailway(network, { name: 'Südbahn', listed: false });

  const statusFrom = ({ url }) =>
    phone.evaluate(async (identity) => {
      const worker = new Worker('/version/v1/ticket-courier.js');
      worker.postMessage({ url: identity, init: {} });

      return new Promise((resolve) => {
        worker.onmessage = ({ data }) => resolve(data?.status);
      });
    }, `${url}/identity`);

  expect(await statusFrom(listed)).toBe(200);
  expect(await statusFrom(stranger)).toBeUndefined();
});
