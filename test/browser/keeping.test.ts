import { expect, test } from 'vitest';
import { createTestLink } from '#protocol/index.ts';
import { days, hours, minutes } from '#protocol/lib/time.ts';
import { chooseBackup, openBackupScreen, saveBackup, unlockBackup } from '../support/backups.ts';
import { inspect, startBrowser } from '../support/browser.ts';
import { createIssuer } from '../support/certificates.ts';
import { startNetwork } from '../support/network.ts';
import { ERIKA } from '../support/portal.ts';
import { addTest, button, goToTime, heading, link, sees } from '../support/screens.ts';
import { foundIn } from '../support/storage.ts';
import { addCertificate, openApp, scanText, seesState, tab } from '../support/wallet.ts';

const SMALL = { viewport: { width: 360, height: 640 } };
const IPHONE = {
  ...SMALL,
  userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) Version/17.5 Safari/604.1',
};

async function start() {
  const network = await startNetwork({ live: true });
  const browser = await startBrowser();
  const partner = await network.partner();
  const appUrl = network.endpoints.public;

  return {
    network,
    browser,
    newCode: () => createTestLink({ kind: 'antigen', appUrl, person: ERIKA }),
    upload: ({ id }, outcome, more) =>
      partner.upload({ kind: 'antigen', results: [{ id, outcome, ...more }] }),
  };
}

/** Stands in for the phone's own parts: it notes what they are given, and can hide the page. */
function watchSignals() {
  window.signals = { isHidden: false, badges: [], notifications: [] };

  Object.defineProperty(document, 'hidden', { get: () => signals.isHidden });
  Object.defineProperty(document, 'visibilityState', {
    get: () => (signals.isHidden ? 'hidden' : 'visible'),
  });
  navigator.setAppBadge = async (count) => signals.badges.push(count);
  ServiceWorkerRegistration.prototype.showNotification = async (title, { body }) =>
    signals.notifications.push([title, body]);
}

const setHidden = (phone, isHidden) =>
  phone.evaluate((value) => {
    signals.isHidden = value;
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  }, isHidden);

test('a result arrives on any screen and out of sight, and nothing says which it is (A9)', async () => {
  const { browser, newCode, upload } = await start();
  const phone = await browser.phone({ ...SMALL, permissions: ['notifications'] });
  const signals = () => phone.evaluate(() => window.signals);
  const code = newCode();

  await phone.addInitScript(watchSignals);
  await addTest(phone, code.text);
  await link(phone, /^Notifications/).click();
  await sees(phone, 'Nothing arrives while the app is closed.');
  await button(phone, 'Turn notifications on').click();
  await sees(phone, 'Notifications are on.');

  await upload(code, 'negative');
  await sees(phone, link(phone, 'There is news for you in the app.'));
  await inspect(phone, 'app-notifications');
  await link(phone, 'There is news for you in the app.').click();
  await sees(phone, heading(phone, 'Negative'));
  await expect.poll(signals).toMatchObject({ badges: [0, 1, 0], notifications: [] });

  await setHidden(phone, true);
  await upload(code, 'positive');
  await expect.poll(signals).toMatchObject({
    badges: [0, 1, 0, 1],
    notifications: [['Befund', 'There is news for you in the app.']],
  });

  await setHidden(phone, false);
  await expect.poll(signals).toMatchObject({ badges: [0, 1, 0, 1, 0] });
});

test('only an ended code takes a result away: no error, restored server or day 22 (A13, C13)', async () => {
  const { network, browser, newCode, upload } = await start();
  const phone = await browser.phone({ ...SMALL, serviceWorkers: 'block' });
  const [first, second] = [newCode(), newCode()];

  await upload(first, 'positive');
  await addTest(phone, first.text);
  await sees(phone, heading(phone, 'Positive'));
  const firstScreen = phone.url();

  // A server that was restored to before the result, or before the code was scanned.
  const older = await startNetwork({ live: true });
  const { token } = await older.app.register(first);
  const askOlder = (registrationToken) => async (route) => {
    const url = `${older.endpoints.public}/version/v1/testresult`;

    await route.fulfill({ response: await route.fetch({ url, postData: { registrationToken } }) });
  };

  for (const [answer, remark] of [
    [askOlder(token), 'This test cannot be confirmed'],
    [askOlder(crypto.randomUUID()), 'This test cannot be confirmed'],
    [(route) => route.fulfill({ status: 500 }), 'This is the last known state.'],
  ]) {
    await phone.route('**/testresult', answer);
    await phone.reload();
    await sees(phone, remark);

    await phone.waitForResponse('**/testresult');
    await phone.waitForResponse('**/testresult');
    await sees(phone, heading(phone, 'Positive'));
    await phone.unrouteAll({ behavior: 'wait' });
  }

  await addTest(phone, second.text);
  await goToTime(phone, network, Date.now() + minutes(61));
  await sees(phone, heading(phone, 'The result is late'));
  await sees(phone, 'Ask the test centre for your result.');
  await inspect(phone, 'app-late');

  await upload(second, 'negative');
  await phone.goto(`${network.endpoints.public}/diary`);
  await sees(phone, 'Rapid antigen test: Negative');

  // By the phone's clock alone, the result would simply have expired.
  await upload(second, 'redeemed');
  await phone.clock.setFixedTime(Date.now() + days(30));
  await phone.reload();
  await sees(phone, 'Rapid antigen test: Positive');
  await phone.getByText('Rapid antigen test: Negative').waitFor({ state: 'detached' });
  await link(phone, 'There is news for you in the app.').click();
  await sees(phone, 'Ask the test centre for the new code');
  await inspect(phone, 'app-ended');

  await goToTime(phone, network, Date.now() + days(22));
  await phone.goto(firstScreen);
  await sees(phone, 'The result stays on this device.');
  await sees(phone, heading(phone, 'Positive'));
  expect(await phone.getByText('You are probably infectious').count()).toBe(0);
  await inspect(phone, 'app-kept');
});

test("a phone whose clock is wrong says so, and judges by the server's, offline too", async () => {
  const { network, browser, newCode, upload } = await start();
  const phone = await browser.phone(SMALL);
  const [code, issuer] = [newCode(), await createIssuer()];
  const expiresAt = new Date(Date.now() + days(2));

  await network.installation.certificates.trust.addSigners([issuer.certificate]);
  await upload(code, 'negative', { sampledAt: new Date(Date.now() - hours(2)) });
  await phone.clock.setSystemTime(Date.now() + days(3));

  await openApp(phone, network);
  await addCertificate(phone, await issuer.mint('test', { expiresAt }));
  const certificateScreen = phone.url();
  await addTest(phone, code.text);
  await sees(phone, heading(phone, 'Negative'));

  await network.stop();
  await phone.reload();
  await sees(phone, 'clock is off by 3 days');
  await sees(phone, /^02:0\d:\d\d$/);
  await inspect(phone, 'app-wrong-clock');

  await phone.goto(certificateScreen);
  await seesState(phone, 'Valid');
});

test('an iPhone is guided before its code is spent, and a backup carries a result over', async () => {
  const { network, browser, newCode, upload } = await start();
  const safari = await browser.phone({
    ...IPHONE,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const installed = await browser.phone(IPHONE);
  const [first, second] = [newCode(), newCode()];

  // It also lacks all that an older browser may lack.
  await installed.addInitScript(() => {
    navigator.standalone = true;
    for (const name of ['storage', 'locks', 'setAppBadge', 'share'])
      delete Navigator.prototype[name];
    for (const name of ['Notification', 'BroadcastChannel']) delete window[name];
  });

  await safari.goto(first.text);
  await sees(safari, 'seven days without a visit');
  await inspect(safari, 'app-place');
  await button(safari, 'In the app on my home screen').click();
  await button(safari, 'Copy the link').click();
  await sees(safari, 'The link is copied.');
  await inspect(safari, 'app-way-over');

  await upload(first, 'negative');
  await installed.goto(network.endpoints.public);
  await sees(installed, link(installed, /Missing a result/));
  await scanText(installed, await safari.evaluate(() => navigator.clipboard.readText()));
  await button(installed, 'Agree and add the test').click();
  await sees(installed, heading(installed, 'Negative'));
  await sees(installed, 'The browser has not agreed to keep');

  const issuer = await createIssuer();
  await network.installation.certificates.trust.addSigners([issuer.certificate]);
  await addCertificate(installed, await issuer.mint('vaccination'));
  await seesState(installed, 'Valid');

  await upload(second, 'positive');
  await safari.goto(second.text);
  await button(safari, 'Continue here').click();
  await button(safari, 'Agree and add the test').click();
  await sees(safari, heading(safari, 'Positive'));
  await link(safari, 'Save it or move it').click();
  const file = await saveBackup(safari);
  await inspect(safari, 'app-backup');
  expect(foundIn(file, ['Erika', 'positive', 'tests'])).toEqual([]);

  await openBackupScreen(installed);
  await chooseBackup(installed, file.subarray(0, -1));
  await sees(installed, 'This backup is damaged');
  await chooseBackup(installed, file);
  await unlockBackup(installed, 'not the right one');
  await sees(installed, 'This passphrase does not fit.');
  await unlockBackup(installed);
  await sees(installed, 'Nothing on this device is removed.');
  await inspect(installed, 'app-restoring');
  await button(installed, 'Add to this device').click();
  await link(installed, 'Go to the start').click();
  await sees(installed, link(installed, /Positive/));
  await sees(installed, link(installed, /Negative/));

  await upload(second, 'invalid');
  await sees(installed, link(installed, /Invalid/));
  await tab(installed, 'More');
  await link(installed, /^Notifications/).click();
  await sees(installed, 'This browser offers no notifications.');
});
