import { readFileSync, writeFileSync } from 'node:fs';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect, test } from 'vitest';
import { encodeCose } from '#protocol/certificates/cose.ts';
import { wrap } from '#protocol/certificates/wrapping.ts';
import { readCertificate } from '#protocol/index.ts';
import { before, days } from '#protocol/lib/time.ts';
import { inspect, readCode, startBrowser } from '../support/browser.ts';
import { createIssuer, rule } from '../support/certificates.ts';
import { startNetwork } from '../support/network.ts';
import { button, goToTime, heading, link, sees } from '../support/screens.ts';
import {
  addCertificate,
  checkAtDoor,
  openApp,
  openDoor,
  qrPicture,
  removeWith,
  savePdf,
  scanFile,
  scanText,
  seesState,
  shownCode,
  storedBy,
  tab,
  updateLists,
} from '../support/wallet.ts';

const TYPE_WORDS = /vaccination|recovery|test certificate|dose|comirnaty/i;

const named = (gn, fn = 'Muster') => ({ nam: { gn, fn, fnt: 'MUSTER', gnt: 'M' } });
const inDays = (count) => new Date(Date.now() + days(count));

/** A phone that has loaded the lists of an installation which trusts `issuer`. */
async function withWallet({ rules = [], issuer } = {}) {
  const network = await startNetwork();
  const browser = await startBrowser();
  const phone = await browser.phone();
  const { trust } = network.installation.certificates;

  issuer ??= await createIssuer();
  await trust.addSigners([issuer.certificate]);
  if (rules.length > 0) await trust.addRules(rules);

  await openApp(phone, network);
  await tab(phone, 'Certificates');
  await sees(phone, 'Checked against the lists of');

  async function goOffline() {
    await network.stop();
    await phone.reload();
  }

  return { network, browser, phone, trust, issuer, goOffline };
}

async function pagesOf(pdf) {
  const document = await getDocument({ data: new Uint8Array(pdf), verbosity: 0 }).promise;
  const pages = [];

  for (let number = 1; number <= document.numPages; number++) {
    const { items } = await (await document.getPage(number)).getTextContent();
    pages.push(items.map((item) => item.str).join(' '));
  }

  return pages;
}

test('offline, each type is kept, and is shown without giving its type away (A8, A9)', async () => {
  const { browser, phone, issuer, goOffline } = await withWallet();
  const at = new Date();
  const shown = new Set();

  await inspect(phone, 'app-wallet-empty');
  await goOffline();

  for (const [type, detail] of [
    ['test', 'Testzentrum am Markt'],
    ['recovery', 'First positive test'],
    ['vaccination', '2/2'],
  ]) {
    const text = await issuer.mint(type, { at });
    browser.showToCamera(await qrPicture(text));
    await tab(phone, 'Scan');

    await seesState(phone, 'Valid');
    await sees(phone, 'No connection just now');
    expect(await readCode(await shownCode(phone))).toBe(text);
    shown.add(`${await phone.title()} ${await phone.locator('body').innerText()}`);

    await phone.getByText('Details, for your eyes only').click();
    await sees(phone, detail);
    await inspect(phone, 'app-certificate');

    // All three screens read alike, so this one must be gone before the next is looked for.
    await tab(phone, 'Certificates');
    await phone.getByText('Details, for your eyes only').waitFor({ state: 'detached' });
  }

  expect(shown.size).toBe(1);
  await sees(phone, 'Jörg Weißmüller');
  expect(await phone.locator('main').innerText()).not.toMatch(TYPE_WORDS);
  await inspect(phone, 'app-wallet');
});

test('a duplicate, a forgery and a damaged code are refused, each with its reason', async () => {
  const { phone, trust, issuer } = await withWallet({
    issuer: await createIssuer({ types: ['test'] }),
  });
  const [text, stranger] = [await issuer.mint('test'), await createIssuer()];
  const { cose } = readCertificate(text);
  const altered = { ...cose, payload: readCertificate(await issuer.mint('test')).cose.payload };

  await addCertificate(phone, text);

  for (const [scanned, reason] of [
    [text, 'You already have this certificate.'],
    [await issuer.sign(cose.payload), 'You already have this certificate.'],
    [wrap(encodeCose(altered)), 'it was altered or forged'],
    [await issuer.mint('vaccination'), 'may not issue this kind'],
    [text.slice(0, -30), 'damaged or incomplete'],
  ]) {
    await tab(phone, 'Start');
    await scanText(phone, scanned);
    await sees(phone, reason);
  }
  await inspect(phone, 'app-certificate-refused');

  // The app asks again before it doubts a signer that it does not know.
  await trust.addSigners([stranger.certificate]);
  await addCertificate(phone, await stranger.mint('recovery'));
  await seesState(phone, 'Valid');
});

test('a certificate expires, is blocked, revoked or loses its signer, and stays stored (A8)', async () => {
  const { network, phone, trust, issuer } = await withWallet({
    issuer: await createIssuer({ notAfter: inDays(100) }),
  });
  const [revoked, blocked] = [await issuer.mint('test'), await issuer.mint('recovery')];
  const isOffered = async () => [
    await phone.getByLabel('QR code of the certificate').count(),
    await button(phone, 'Save as PDF').count(),
  ];

  await addCertificate(phone, revoked);
  expect(await isOffered()).toEqual([1, 1]);
  await trust.revoke(readCertificate(revoked));
  await updateLists(phone);
  await seesState(phone, 'Revoked');
  expect(await isOffered()).toEqual([0, 0]);
  await inspect(phone, 'app-certificate-revoked');

  await addCertificate(phone, blocked);
  await trust.addRules([
    rule({
      Identifier: 'IR-DE-0001',
      Type: 'Invalidation',
      Logic: { '!': [{ var: 'payload.r' }] },
    }),
  ]);
  await updateLists(phone);
  await seesState(phone, 'Blocked');
  expect(await isOffered()).toEqual([0, 0]);

  await addCertificate(phone, await issuer.mint('vaccination', { expiresAt: inDays(40) }));

  for (const [day, state] of [
    [12, 'Valid'],
    [14, 'Expires soon'],
    [41, 'Expired'],
    [101, 'Invalid'],
  ]) {
    await goToTime(phone, network, inDays(day));
    await phone.reload();
    await seesState(phone, state);
    if (day === 14) await inspect(phone, 'app-certificate-expiring');
  }
});

test('lists that are not genuine change nothing, and the app says so (S13)', async () => {
  const { phone, issuer } = await withWallet();
  const foreign = await startNetwork();
  const path = '/version/v1/ehn-dgc/dscs';
  const body = Buffer.from(await (await fetch(foreign.endpoints.public + path)).arrayBuffer());

  await addCertificate(phone, await issuer.mint('vaccination'));
  await phone.context().route(`**${path}`, (route) => route.fulfill({ body }));
  await updateLists(phone);

  await sees(phone, 'damaged or not genuine');
  await phone.reload();
  await seesState(phone, 'Valid');
});

test("the check for a country gives each rule's verdict in words, offline", async () => {
  const austrian = (number, desc, rest) =>
    rule({
      Identifier: `GR-AT-000${number}`,
      Country: 'AT',
      Description: [{ lang: 'en', desc }],
      ...rest,
    });
  const lastDay = { plusTime: [{ var: 'payload.v.0.dt' }, 90, 'day'] };
  const clock = { plusTime: [{ var: 'external.validationClock' }, 0, 'day'] };

  const { phone, issuer, goOffline } = await withWallet({
    rules: [
      austrian(1, 'The holder must be named.'),
      austrian(2, 'The last dose is at most 90 days old.', {
        Logic: { 'not-after': [clock, lastDay] },
      }),
      rule({ Identifier: 'GR-FR-0001', Country: 'FR', SchemaVersion: '2.0.0' }),
      rule({ Identifier: 'TR-IT-0001', Country: 'IT', CertificateType: 'Test' }),
    ],
  });
  const arriveIn = (count) =>
    phone.getByLabel('Time of arrival').fill(inDays(count).toISOString().slice(0, 16));

  await goOffline();
  await addCertificate(phone, await issuer.mint('vaccination'));
  await link(phone, 'Check for a country').click();

  for (const [country, result] of [
    ['France', 'Not certain'],
    ['Italy', 'No rules known'],
    ['Austria', 'Accepted'],
  ]) {
    await phone.getByLabel('Country').selectOption(country);
    await sees(phone, heading(phone, result));
  }

  await arriveIn(40);
  await sees(phone, heading(phone, 'Not accepted'));
  await sees(phone, 'Not met: The last dose is at most 90 days old.');
  await sees(phone, 'Met: The holder must be named.');
  await inspect(phone, 'app-country');

  await arriveIn(400);
  await sees(phone, heading(phone, 'Not valid then'));
  await sees(phone, 'The code expired on');
});

test('the PDF of all certificates is made offline, and another phone reads them back', async () => {
  const { network, browser, phone, trust, issuer } = await withWallet();
  const revoked = await issuer.mint('recovery', named('Rita'));
  const names = ['Jörg', 'Işıl Олена محمد 山田', 'Tess'];

  await trust.revoke(readCertificate(revoked));
  await updateLists(phone);
  await phone.context().setOffline(true);

  for (const text of [
    await issuer.mint('vaccination', named(names[0])),
    await issuer.mint('recovery', { ...named(names[1]), dob: '1984' }),
    await issuer.mint('test', named(names[2])),
    await issuer.mint('test', { ...named('Olga'), at: before(new Date(), days(3)) }),
    revoked,
  ]) {
    await tab(phone, 'Start');
    await addCertificate(phone, text);
  }

  await tab(phone, 'Certificates');
  const all = await savePdf(phone, 'Save all as PDF');
  const pages = await pagesOf(all);
  writeFileSync('test-output/app-certificates.pdf', all);

  expect(pages).toHaveLength(3);
  expect(pages.join()).toMatch(/Vaccination certificate.*Jörg Muster.*1984-03-07.*2\/2/);

  const other = await browser.phone({ locale: 'en-US' });
  await other.goto(network.endpoints.public);
  await scanFile(other, all);
  await sees(other, heading(other, '3 of 3 certificates added'));
  for (const name of names) await sees(other, `${name} Muster`);
  await inspect(other, 'app-certificates-added');

  await link(other, /Tess/).click();
  await other.getByLabel('Language').selectOption('Türkçe');
  const downloading = other.waitForEvent('download');
  await button(other, 'PDF olarak kaydet').click();
  await button(other, 'Kaydet').click();
  await (await downloading).saveAs('test-output/app-certificate-tr.pdf');

  expect(await pagesOf(readFileSync('test-output/app-certificate-tr.pdf'))).toEqual([
    expect.stringContaining('Negatif / Negative'),
  ]);
});

test('a removed certificate comes back from the bin, or by a new scan, but never twice (A7)', async () => {
  const { phone, issuer } = await withWallet();
  const text = await issuer.mint('recovery');

  async function openBin() {
    await tab(phone, 'More');
    await link(phone, /Recycle bin/).click();
  }

  await addCertificate(phone, text);
  await removeWith(phone, 'Remove the certificate');
  await sees(phone, 'Keep your family’s EU certificates');

  await openBin();
  await sees(phone, 'Jörg Weißmüller');
  await button(phone, 'Restore').click();
  await seesState(phone, 'Valid');

  await removeWith(phone, 'Remove the certificate');
  await addCertificate(phone, text);
  await openBin();
  await sees(phone, 'The recycle bin is empty.');
});

test('the door shows valid or not, name and birth date, and keeps nothing', async () => {
  const onlyVaccinated = rule({ Logic: { if: [{ var: 'payload.v' }, true, false] } });
  const { browser, phone, issuer, goOffline } = await withWallet({ rules: [onlyVaccinated] });
  const check = async (text) => checkAtDoor(phone, await qrPicture(await text));

  await phone.clock.install();
  await goOffline();
  await openDoor(phone);
  await inspect(phone, 'app-door');
  const stored = await storedBy(phone);

  for (const type of ['test', 'vaccination', 'recovery']) {
    expect((await check(issuer.mint(type))).join('|')).toBe(
      'Valid|Compare the name and birth date with an ID.|Name|Jörg Weißmüller|Birth date|7 Mar 1984|Name as in the passport|WEISSMUELLER<<JOERG',
    );
  }

  for (const refused of [
    issuer.mint('test', { entry: { tr: '260373001' } }),
    issuer.mint('test', { at: inDays(-4) }),
    (await createIssuer()).mint('vaccination'),
  ]) {
    expect(await check(refused)).toEqual([
      'Not valid',
      'The guest can see the details in their own app.',
    ]);
  }

  expect((await check('https://example.org')).join()).toContain('is no EU certificate');
  expect((await storedBy(phone)).equals(stored)).toBe(true);

  await phone.getByLabel('Also apply the rules of').selectOption('Germany');
  expect(await check(issuer.mint('test'))).toContain('Not valid');

  browser.showToCamera(await qrPicture(await issuer.mint('vaccination')));
  await phone.reload();
  await sees(phone, heading(phone, 'Valid'));
  await inspect(phone, 'app-door-valid');

  browser.showToCamera(await qrPicture('https://example.org'));
  await phone.clock.fastForward('01:00');
  await phone.getByText('Weißmüller').waitFor({ state: 'detached' });
});
