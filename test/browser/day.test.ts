import { expect, test } from 'vitest';
import { writeProfile } from '#protocol/index.ts';
import { inspect, readCode } from '../support/browser.ts';
import { mailedPages } from '../support/day.ts';
import { countEffort, openDesk, pressByKeyboard, printout, scan } from '../support/desk.ts';
import { mailsIn } from '../support/mail.ts';
import { addColleague } from '../support/portal.ts';
import {
  addTest,
  button,
  continueAs,
  fillRegistration,
  heading,
  link,
  sees,
  startButton,
} from '../support/screens.ts';
import { qrPicture } from '../support/wallet.ts';

test('a booked person takes two scans and four taps, at two desks, from arrival to the phone', async () => {
  const { network, staff, browser, desk } = await openDesk();
  const [lab, phone] = [await browser.desk(), await browser.phone()];
  await continueAs(lab, network, await addColleague(network, staff, ['lab']));

  await phone.goto(`${network.endpoints.portal}/book/${staff.siteId}`);
  await phone.getByRole('group', { name: 'Time' }).getByRole('radio').last().check();
  await phone.getByLabel('Given name').fill('Işıl');
  await phone.getByLabel('Family name').fill('Çağlar');
  await phone.getByLabel('Birth date', { exact: true }).fill('7.3.1984');
  await phone.getByLabel('E-mail address').fill('isil@example.org');
  await phone.getByLabel('In the app, with name').check();
  await sees(phone, /^I agree that my test result/);
  await phone.getByLabel('I have read the privacy notice').check();
  await inspect(phone, 'visitor-book');
  await button(phone, 'Book this time').click();

  const code = await readCode(
    await phone.getByRole('img', { name: 'Show this at the desk' }).screenshot(),
  );
  await inspect(phone, 'visitor-booked');
  await addTest(phone, await link(phone, 'Open in the app').getAttribute('href'));
  await expect.poll(async () => (await mailsIn(network))[0]?.text).toContain(code);

  const effort = await countEffort(desk, lab);
  await scan(desk, code);
  await sees(desk, 'Given when booking online.');
  await sees(desk, 'isil@example.org');
  await sees(desk, 'Changing it, or the name, ends the code that the person holds.');
  await inspect(desk, 'portal-check-in');
  await button(desk, 'Identity checked: start the test').click();
  await link(desk, 'Sample label').click();
  const [sampleId] = (await printout(desk, 'Sample label')).codes;

  await sees(lab, link(lab, /Işıl Çağlar.*\d+:\d\d to go/));
  await scan(lab, sampleId);
  await button(lab, 'Negative').click();
  await sees(lab, "The kit's waiting time is not over.");
  await button(lab, 'Save “Negative”').click();

  await sees(phone, heading(phone, 'Negative'));
  await sees(desk, 'On their phone');
  expect(effort).toEqual({ scans: 2, taps: 4 });
});

test('nothing needs a mouse, and a scan never confirms a dialog for the wrong person', async () => {
  const { staff, visitor, desk } = await openDesk();
  const other = await staff.register({ person: { givenName: 'Otto' } });

  await scan(desk, (await visitor.book()).code);
  await pressByKeyboard(desk, button(desk, 'Identity checked: start the test'));
  await pressByKeyboard(desk, button(desk, 'Positive'));
  await sees(desk, button(desk, 'Save “Positive”'));
  const { sampleId } = await staff.read({ id: desk.url().split('/').at(-1) });

  await scan(desk, other.sampleId);
  await sees(desk, heading(desk, 'Otto Mustermann'));
  expect(await desk.getByRole('dialog').count()).toBe(0);

  await scan(desk, sampleId);
  await sees(desk, heading(desk, 'Erika Mustermann'));
  await sees(desk, 'No result yet.');
  await pressByKeyboard(desk, button(desk, 'Invalid'));
  await pressByKeyboard(desk, button(desk, 'Save “Invalid”'));
  await pressByKeyboard(desk, button(desk, 'Test this person again'));

  await expect
    .poll(() => desk.getByLabel('Birth date', { exact: true }).inputValue())
    .toBe('23.12.1990');
  expect((await staff.read(other)).latest).toBeNull();
});

test('lesson 8: a profile fills the form, letters intact, and a failed scan says so', async () => {
  const { browser, desk } = await openDesk();
  const edda = {
    givenName: 'Edda',
    familyName: 'Lorenzen',
    birthDate: '1951-08-02',
    street: 'Große Straße 4',
    city: 'Lübeck',
  };
  const shown = (label) => desk.getByLabel(label).first().inputValue();

  await link(desk, 'Register').click();
  await desk.getByLabel('Given name').fill('Kai');
  await scan(desk, 'BEGIN:VCARD\nVERSION:4.0\nBDAY:19519999\nEND:VCARD');
  await sees(desk, 'Scan it again, or type the details.');
  expect(await shown('Given name')).toBe('Kai');

  await scan(desk, writeProfile(edda, new Date()));
  await expect.poll(() => shown('Street and number')).toBe('Große Straße 4');
  expect([await shown('Given name'), await shown('City')]).toEqual(['Edda', 'Lübeck']);
  expect(await desk.getByRole('radio', { name: /app/, checked: true }).count()).toBe(0);
  expect(JSON.stringify(await desk.evaluate(() => history.state))).not.toContain('Edda');

  browser.showToCamera(await qrPicture(writeProfile({ ...edda, givenName: 'Олена' }, new Date())));
  await button(desk, 'Camera').click();
  await expect.poll(() => shown('Given name')).toBe('Олена');
});

test('at the desk: an unlisted kit with its own barcode, a late entry, a correction, the search', async () => {
  const { desk } = await openDesk();
  const earlier = new Date(Date.now() - 3 * 3600_000).toLocaleString('sv', {
    timeZone: 'Europe/Berlin',
  });

  await fillRegistration(desk, { choice: 'In the app, with name' });
  await desk.getByLabel('Kit', { exact: true }).selectOption('Another kit …');
  await desk.getByLabel('Kit ID').fill('AT99/9x');
  await sees(desk, 'This ID is not in the catalogue.');
  await desk.getByText('The sample was taken earlier').click();
  await desk.getByLabel('Time of the sample').fill(earlier.slice(0, 16).replace(' ', 'T'));
  await startButton(desk).click();
  await sees(desk, `, ${earlier.slice(11, 16)}`);

  await button(desk, "Link the kit's barcode").click();
  await scan(desk, 'KX0048213');
  await sees(desk, desk.getByRole('definition').filter({ hasText: 'KX0048213' }));

  await button(desk, 'Correct the details').click();
  await desk.getByLabel('Family name').fill('Müstermann');
  await inspect(desk, 'portal-correct-person');
  await button(desk, 'Save the details').click();
  await sees(desk, 'This code is new.');

  await link(desk, 'All tests').click();
  await desk.getByRole('searchbox').fill('muestermann');
  await button(desk, 'Search').click();
  await sees(desk, desk.getByRole('search').getByText('2 h overdue'));

  await scan(desk, 'ffffffff');
  await sees(desk, 'This code belongs to no test or booking here.');
  await scan(desk, 'KX0048213');
  await sees(desk, heading(desk, 'Erika Müstermann'));
});

test('with the result: the code comes on paper, and behind a mailed link in Turkish', async () => {
  const { network, browser, desk } = await openDesk();
  const phone = await browser.phone({ locale: 'tr-TR' });

  await fillRegistration(desk, { choice: 'In the app, with name' });
  await desk.getByLabel('By e-mail too').check();
  await startButton(desk).click();
  await desk.locator('input:focus[aria-invalid]').fill('erika@example.org');
  await startButton(desk).click();
  await button(desk, 'Positive').click();
  await button(desk, 'Save “Positive”').click();
  await sees(desk, 'Mailed, not opened');
  await sees(desk, 'No mail server is set up');

  const [token] = await mailedPages(network);
  await phone.goto(`${network.endpoints.portal}/result#${token}`);
  await phone.getByLabel('Doğum tarihi').fill('24.12.1990');
  await button(phone, 'Sonucu göster').click();
  await sees(phone, 'Bu, kayıtlı doğum tarihi değil.');
  await inspect(phone, 'visitor-result-locked');

  await phone.getByLabel('Doğum tarihi').fill('23121990');
  await button(phone, 'Sonucu göster').click();
  await sees(phone, 'Pozitif');
  await inspect(phone, 'visitor-result');
  await sees(desk, 'Mailed link opened');

  const [saved] = await Promise.all([
    phone.waitForEvent('download'),
    button(phone, 'Belgeyi kaydet (PDF)').click(),
  ]);
  expect(saved.suggestedFilename()).toMatch(/^result-\w{8}\.pdf$/);

  const appLink = await link(phone, 'Uygulamada aç').getAttribute('href');
  expect((await printout(desk, 'Result certificate')).codes).toContain(appLink);

  const english = await browser.phone();
  await addTest(english, appLink);
  await sees(english, heading(english, 'Positive'));
});

test('a person cancels from their page, and the desk no longer expects them', async () => {
  const { network, browser, visitor, desk } = await openDesk();
  const phone = await browser.phone();
  const { token, at } = await visitor.book();

  await link(desk, 'Expected').click();
  await desk
    .getByLabel('Day')
    .fill(new Date(at).toLocaleDateString('sv', { timeZone: 'Europe/Berlin' }));
  await sees(desk, link(desk, /Erika Mustermann/));

  await phone.goto(`${network.endpoints.portal}/booking#${token}`);
  await button(phone, 'Cancel the appointment').click();
  await button(phone, 'Yes, give it up').click();
  await sees(phone, 'your details are erased.');

  await desk.getByRole('searchbox').fill('Erika');
  await sees(desk, 'Nobody else is expected.');
});
