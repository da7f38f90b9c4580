import { expect, test } from 'vitest';
import { hours } from '#protocol/lib/time.ts';
import { POLICY_PATH } from '#protocol/policy/routes.ts';
import { inspect, readCode } from '../support/browser.ts';
import { rule } from '../support/certificates.ts';
import { button, heading, link, sees } from '../support/screens.ts';
import { dayAgo, daysAgo, inEveryLanguage, JANSSEN, policyWith } from '../support/status.ts';
import { addAll, openDetails, openPerson, startPhone, tiles } from '../support/status-screens.ts';
import {
  checkAtDoor,
  openDoor,
  qrPicture,
  scanText,
  shownCode,
  tab,
  updateLists,
} from '../support/wallet.ts';

const TYPE_WORDS = /vaccination|recovery|dose|booster/i;

function holder(name, standard, dob) {
  const [[gn, fn], [gnt, fnt]] = [name.split(', '), standard.split(', ')];

  return { nam: { gn, fn, gnt, fnt }, dob };
}

const ANNA = holder('Anna Lena, Müller-Kaya', 'ANNA<LENA, MUELLER<KAYA', '1984-03-09');
const YUSUF = holder('Yusuf, Kaya', 'YUSUF, KAYA', '1981-11-30');
const DENIZ = holder('Deniz, Kaya', 'DENIZ, KAYA', '2011-06-01');

const dose = (dn, sd, age, more) => ({ entry: { dn, sd, dt: dayAgo(age), ...more } });
const shown = async (phone) => readCode(await shownCode(phone));

test('a family of three is told apart despite mixed spellings, each with their state, offline', async () => {
  const { network, phone, mint } = await startPhone();
  const booster = await mint('vaccination', { ...ANNA, ...dose(3, 3, 100) });
  const rapidTest = await mint('test', holder('Lena, Kaya', 'LENA, KAYA', ANNA.dob));

  await addAll(phone, [
    await mint('vaccination', {
      ...holder('Anna, Dr. Müller', 'ANNA, DR<MUELLER', `${ANNA.dob}T00:00:00`),
      ...dose(2, 2, 300),
    }),
    rapidTest,
    booster,
    await mint('vaccination', { ...YUSUF, ...dose(1, 2, 300) }),
    await mint('recovery', {
      ...holder('Kaya, Yusuf', 'KAYA, YUSUF', YUSUF.dob),
      entry: { fr: dayAgo(120) },
    }),
    await mint('test', { ...DENIZ, entry: { tt: 'LP6464-4' } }),
  ]);

  // Only a language that was shown before is there offline.
  await phone.getByLabel('Language').selectOption('tr');
  await phone.getByLabel('Dil', { exact: true }).selectOption('en');
  await sees(phone, phone.getByLabel('Language'));

  await network.stop();
  await phone.context().setOffline(true);
  await phone.reload();

  await openPerson(phone, /Yusuf/);
  await phone.getByLabel('This is me').check();
  await tab(phone, 'Certificates');

  await expect
    .poll(() => tiles(phone))
    .toEqual([
      '2G | Yusuf Kaya | Vaccinated or recovered | 30 Nov 1981 · 2 certificates | You',
      '2G+ | Anna Lena Müller-Kaya | 2G+ with a rapid test | 9 Mar 1984 · 3 certificates',
      '3G+ | Deniz Kaya | 3G+ with a PCR test | 1 Jun 2011 · 1 certificate',
    ]);
  await inspect(phone, 'app-people');

  await openPerson(phone, /Anna/);
  expect(await shown(phone)).toBe(booster);
  expect(await phone.locator('main').innerText()).not.toMatch(TYPE_WORDS);
  await inspect(phone, 'app-person');

  await button(phone, 'Test certificate').click();
  expect(await shown(phone)).toBe(rapidTest);

  await openDetails(phone);
  await sees(phone, heading(phone, 'Fully vaccinated'));

  await phone.getByLabel('Language').selectOption('tr');
  await sees(phone, 'Hızlı test ile 2G+');
  await inspect(phone, 'app-person-details-tr');
});

test('a newly published policy changes a state, and a faulty one does not', async () => {
  const { network, phone, mint } = await startPhone();
  const { policy } = network.installation.status;

  await addAll(phone, [await mint('recovery', { ...ANNA, entry: { fr: dayAgo(120) } })]);
  await tab(phone, 'Certificates');
  await sees(phone, 'No status at present');

  const longer = { 'recent recovery': { is: 'recovery', ageDays: { min: 29, max: 180 } } };
  await policy.publish(policyWith({ terms: longer }));
  await updateLists(phone);
  await sees(phone, '2G+ without a test');

  // As a later version of the server might sign it.
  await policy.files.publish({ [POLICY_PATH]: Buffer.from(policyWith({ format: 2 })) });
  await phone.reload();
  await sees(phone, 'The latest rules cannot be used');
  await sees(phone, '2G+ without a test');
});

test('a status lapses with its test while the app stays open', async () => {
  const { phone, mint } = await startPhone();
  await addAll(phone, [await mint('test', DENIZ)]);

  await tab(phone, 'Certificates');
  await sees(phone, '3G with a rapid test');

  await phone.clock.setFixedTime(Date.now() + hours(48));
  await sees(phone, 'No status at present');
});

test('a notice is new until it is read, and a block holds in the wallet and at the door', async () => {
  const { network, phone, mint } = await startPhone();
  const { status, certificates } = network.installation;
  const stolen = await mint('vaccination', { ...ANNA, ...dose(3, 3, 20, { ci: '01DE/A123/X' }) });
  const second = await mint('vaccination', { ...ANNA, ...dose(2, 2, 300) });
  await addAll(phone, [second, stolen]);

  const Description = [{ lang: 'en', desc: 'A further dose is advised.' }];
  await certificates.trust.addRules([
    rule({ Identifier: 'BNR-DE-0001', Type: 'BoosterNotification', Description }),
  ]);

  await tab(phone, 'Certificates');
  await updateLists(phone);
  await sees(phone, 'New notice');
  expect(await phone.locator('main').innerText()).not.toMatch(TYPE_WORDS);

  await openPerson(phone, /Anna/);
  await openDetails(phone);
  await sees(phone, 'A further dose is advised.');
  await phone.getByText('New notice').waitFor({ state: 'detached' });

  const [title, text] = ['Autumn', 'Your last dose was a while ago.'].map(inEveryLanguage);
  await status.policy.publish(
    policyWith({
      blocking: [{ when: { idContains: '/A123/' }, text: inEveryLanguage('A stolen stamp.') }],
      notices: [{ id: 'autumn', when: { is: 'last dose', ageDays: { min: 180 } }, title, text }],
    }),
  );

  await updateLists(phone);
  await sees(phone, 'Your last dose was a while ago.');
  await sees(phone, 'New notice');
  expect(await shown(phone)).toBe(second);
  await inspect(phone, 'app-person-notice');

  await link(phone, /3\/3.*Blocked/).click();
  await sees(phone, 'A stolen stamp.');
  expect(await phone.getByLabel('QR code of the certificate').count()).toBe(0);

  await openDoor(phone);
  expect(await checkAtDoor(phone, await qrPicture(second))).toContain('Valid');
  expect(await checkAtDoor(phone, await qrPicture(stolen))).toContain('Not valid');
});

test('a renewal needs consent, and puts the old certificate into the recycle bin', async () => {
  const { phone, mint, requests } = await startPhone({ 'reissuing.enabled': true });
  const lapsing = { issuedAt: daysAgo(360), expiresAt: daysAgo(-5) };
  const old = await mint('vaccination', { ...ANNA, ...dose(2, 2, 300) });

  await addAll(phone, [
    await mint('vaccination', { ...ANNA, ...dose(1, 1, 400, { mp: JANSSEN }) }),
    old,
    await mint('recovery', { ...ANNA, ...lapsing, entry: { fr: dayAgo(360) } }),
  ]);

  await tab(phone, 'Start');
  await link(phone, /Anna.*Renewal available/).click();
  await link(phone, 'Renew your certificate').click();
  await sees(phone, 'Sent along as evidence');
  await inspect(phone, 'app-renewal');
  expect(requests.filter((url) => url.includes('reissue'))).toEqual([]);

  await phone.context().setOffline(true);
  await button(phone, 'Agree and renew').click();
  await sees(phone, 'There is no connection.');
  await phone.context().setOffline(false);

  await link(phone, 'Done').click();
  expect(await shown(phone)).toBe(old);

  await link(phone, 'Renew your certificate').click();
  await button(phone, 'Agree and renew').click();
  await sees(phone, link(phone, /Vaccination certificate 2\/1.*Valid/));
  await inspect(phone, 'app-renewed');

  await link(phone, 'Done').click();
  await link(phone, 'Extend your certificates').click();
  await button(phone, 'Agree and renew').click();
  await sees(phone, link(phone, /Recovery certificate.*Valid/));

  await tab(phone, 'Certificates');
  await expect.poll(() => tiles(phone)).toEqual([expect.stringMatching(/3 certificates$/)]);

  await tab(phone, 'More');
  await link(phone, /Recycle bin/).click();
  await expect.poll(() => phone.getByRole('button', { name: /Restore/ }).count()).toBe(2);
});

test('the wallet points out a fourth person, and refuses a twenty-first', async () => {
  const { phone, mint } = await startPhone();
  const bornIn = (year) => mint('recovery', { dob: `${1950 + year}-01-01` });
  const twenty = await Promise.all(Array.from({ length: 20 }, (_, year) => bornIn(year)));

  await addAll(phone, twenty.slice(0, 4));
  await tab(phone, 'Certificates');
  await sees(phone, 'This list is meant for you and your family.');

  await addAll(phone, [...twenty.slice(4), await bornIn(0)]);
  await scanText(phone, await bornIn(20));
  await sees(phone, 'of at most 20 people');
});
