import { expect, test } from 'vitest';
import { minutes } from '#protocol/lib/time.ts';
import { inspect, startBrowser } from '../support/browser.ts';
import { scanAuthenticator, setUpAccess } from '../support/joining.ts';
import { startSmtp } from '../support/mail.ts';
import { startNetwork } from '../support/network.ts';
import { codeFor, foundCentre, PASSWORD } from '../support/portal.ts';
import { button, continueAs, heading, link, sees } from '../support/screens.ts';

const NEW_PASSWORD = 'fünf blaue Esel';

/** Types into the field that has the focus and those after it, then presses Enter. */
async function typeThrough({ keyboard }, ...values) {
  for (const [index, value] of values.entries()) {
    if (index > 0) await keyboard.press('Tab');
    await keyboard.insertText(value);
  }

  await keyboard.press('Enter');
}

const codesOn = async (page) => {
  await sees(page, heading(page, 'Your recovery codes'));

  return page
    .getByRole('list', { name: 'Your recovery codes' })
    .getByRole('listitem')
    .allInnerTexts();
};

test('a colleague joins by mail, forgets the password, loses the phone, and is deactivated', async () => {
  const smtp = await startSmtp();
  const network = await startNetwork({ settings: smtp.settings });
  const { clock } = network;
  const browser = await startBrowser();
  const [office, desk] = [await browser.desk(), await browser.desk()];

  const followMail = async () => {
    await network.drain();
    await desk.goto(smtp.mails.at(-1).links[0]);
  };

  await continueAs(office, network, await foundCentre(network), '/staff');
  await button(office, 'Invite a colleague').press('Enter');
  await office.getByLabel('Name', { exact: true }).fill('Bo Berger');
  await office.getByLabel('E-mail address').fill('bo@nord.example');
  await office.getByLabel('Checks people in').press('Space');
  await office.keyboard.press('Enter');
  await sees(office, 'The mail is on its way.');
  await office.keyboard.press('Escape');

  await followMail();
  await setUpAccess(desk, clock);
  const codes = await codesOn(desk);
  await inspect(desk, 'portal-recovery-codes');
  await button(desk, 'I have kept them').click();
  await button(desk, 'Sign out').click();

  await link(desk, 'Forgot your password?').press('Enter');
  await sees(desk, heading(desk, 'Forgot your password?'));
  await typeThrough(desk, 'bo@nord.example');
  await sees(desk, 'If this address has an account');
  await inspect(desk, 'portal-forgot');

  await followMail();
  await desk.getByLabel('New password').fill(NEW_PASSWORD);
  await button(desk, 'No phone? Use a recovery code').press('Enter');
  await sees(desk, 'One of the ten from your sheet');
  await typeThrough(desk, codes[0]);

  await link(desk, 'Your account: Bo Berger').click();
  await sees(desk, 'Recovery codes left: 9 of 10.');
  await inspect(desk, 'portal-account');

  await button(desk, 'Set up a new authenticator').click();
  const secret = await scanAuthenticator(desk);
  await desk.getByLabel('Code from the new authenticator').fill(codeFor(secret, clock));
  await desk.getByLabel('Current password').fill(PASSWORD);
  await desk.getByLabel('Code from the old authenticator').fill(codes[1]);
  await button(desk, 'Confirm').click();
  await sees(desk, 'The current password is wrong.');
  await inspect(desk, 'portal-new-authenticator');
  await desk.getByLabel('Current password').fill(NEW_PASSWORD);
  await button(desk, 'Confirm').click();
  await sees(desk, 'Your new authenticator is set up.');

  clock.advance(minutes(1));
  await button(desk, 'Change password').press('Enter');
  await sees(desk, desk.getByRole('dialog'));
  await typeThrough(desk, PASSWORD, NEW_PASSWORD, codeFor(secret, clock));
  await sees(desk, 'Your password is changed.');

  clock.advance(minutes(1));
  await button(desk, 'Make new recovery codes').press('Enter');
  await sees(desk, desk.getByRole('dialog'));
  await typeThrough(desk, PASSWORD, codeFor(secret, clock));
  expect(new Set([...codes, ...(await codesOn(desk))]).size).toBe(20);

  const row = office.getByRole('listitem').filter({ hasText: 'Bo Berger' });
  await button(row, 'Edit').click();
  await office.getByLabel('May sign in').uncheck();
  await button(office, 'Save').click();
  await sees(office, 'Deactivated');

  await desk.reload();
  await sees(desk, heading(desk, 'Sign in'));
});

test("an admin loads the contract's wording, and finds that in the log", async () => {
  const network = await startNetwork();
  const admin = await foundCentre(network);
  const earlier = await admin.register();
  const desk = await (await startBrowser()).desk();
  const card = (name) => desk.getByRole('region', { name, exact: true });
  const text = card('Notice for tested people').getByLabel('Text');

  await continueAs(desk, network, admin, '/wording');
  await button(desk, 'Open: Built-in wording').click();
  await card('Consent: app without a name').getByLabel('What staff attest').fill('As agreed.');
  await text.fill('# Only a heading');
  await button(desk, 'Save and put in force').click();
  await sees(desk, desk.locator('textarea:focus[aria-invalid]'));

  await text.fill('Annex 3 of the contract\n\n# Who <b>we</b> are\nLine one\nLine two');
  await inspect(desk, 'portal-wording-editor');
  await button(desk, 'Save and put in force').click();
  await sees(desk, button(desk, 'Open: Version 1'));
  await inspect(desk, 'portal-wording');

  await desk.goto(`${network.endpoints.portal}/log`);
  await sees(desk, 'The log is intact');
  const rows = desk.locator('tbody tr');

  await desk.getByLabel('What').selectOption({ label: 'Changed the consent wording or notices' });
  await desk.getByLabel('Who').selectOption({ label: 'Ada Admin' });
  await button(desk, 'Search').click();
  await expect.poll(() => rows.allInnerTexts()).toEqual([expect.stringContaining('English')]);

  await button(desk, 'Show all').click();
  await desk.getByLabel('Sample ID').fill(earlier.sampleId);
  await desk.keyboard.press('Enter');
  await expect.poll(() => rows.count()).toBe(2);
  await inspect(desk, 'portal-log-search');

  await desk.getByLabel('To', { exact: true }).fill('2020-01-01');
  await button(desk, 'Search').click();
  await sees(desk, 'No entry matches.');

  // With a second organisation, only the device knows whose notice to show.
  await foundCentre(network, { name: 'Süd', email: 'sia@sued.example' });
  await button(desk, 'Sign out').click();
  await sees(desk, heading(desk, 'Sign in'));
  await link(desk, 'Privacy notices').click();
  await sees(desk, heading(desk, 'Who <b>we</b> are'));
  expect(await desk.getByText('Line one').innerText()).toBe('Line one\nLine two');
});
