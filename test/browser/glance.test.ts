import { expect, test } from 'vitest';
import { LANGUAGE_CODES, LANGUAGES } from '#locales/languages.ts';
import { createTestLink, readCertificate } from '#protocol/index.ts';
import { hours } from '#protocol/lib/time.ts';
import { inspect, readCode, startBrowser } from '../support/browser.ts';
import { createIssuer } from '../support/certificates.ts';
import { startNetwork } from '../support/network.ts';
import { ERIKA } from '../support/portal.ts';
import { addTest, button, link, sees } from '../support/screens.ts';
import { startPhone } from '../support/status-screens.ts';
import { textsIn } from '../support/texts.ts';
import { addCertificate, scanText, seesState, tab } from '../support/wallet.ts';

const SMALL = { width: 360, height: 640 };
const MIA = { ...ERIKA, givenName: 'Mia', birthDate: `${new Date().getFullYear() - 7}-01-01` };

async function startSmall(settings) {
  const network = await startNetwork({ live: true, settings });
  const [browser, partner] = [await startBrowser(), await network.partner()];

  async function tested(outcome, { kind = 'antigen', person = ERIKA, ...more } = {}) {
    const code = createTestLink({ kind, person, appUrl: network.endpoints.public, ...more });
    await partner.upload({ kind, results: [{ id: code.id, outcome }] });

    return code.text;
  }

  return { network, tested, open: (options) => browser.phone({ viewport: SMALL, ...options }) };
}

/** How far the element's end lies below the top of what `cover` hides, with nothing scrolled. */
async function hiddenPartOf(element, cover = element.page().locator('.dock')) {
  await element.waitFor();
  await element.page().evaluate(async () => {
    await document.fonts.ready;
    scrollTo(0, 0);
  });
  const [box, covering] = [await element.boundingBox(), await cover.boundingBox()];

  return Math.max(0, Math.round(box.y + box.height - covering.y));
}

test('in every language, consent, result and first step need no scrolling on a small phone (A3)', async () => {
  const { tested, open } = await startSmall();

  for (const language of LANGUAGE_CODES) {
    const phone = await open({ locale: LANGUAGES[language].locale, serviceWorkers: 'block' });
    const [consent, t] = [textsIn(language, 'app.consent'), textsIn(language, 'app.tests')];
    const agree = button(phone, consent('agree'));

    await phone.goto(await tested('positive'));
    expect(await hiddenPartOf(agree), language).toBe(0);
    expect(await hiddenPartOf(phone.locator('summary'), agree), language).toBe(0);

    await agree.click();
    const [meaning, firstStep] = t.list('states.positive.advice');
    expect(await hiddenPartOf(phone.getByText(meaning)), language).toBe(0);

    await phone.evaluate(() => {
      document.documentElement.style.fontSize = '200%';
    });
    const lines = (await phone.locator('main').innerText()).split(/\n+/);
    const result = t('states.positive.title');

    expect(lines.slice(0, 3)).toEqual([t('title'), result, firstStep]);
    expect(await hiddenPartOf(phone.getByText(firstStep)), language).toBe(0);
    expect(await phone.evaluate(() => document.documentElement.scrollWidth), language).toBe(360);
    await phone.context().close();
  }
});

test("a child's result names the child, a PCR test answers a rapid test, and a message warns", async () => {
  const { tested, open } = await startSmall();
  const phone = await open({ permissions: ['clipboard-read', 'clipboard-write'] });

  await phone.goto(await tested('positive', { person: MIA }));
  await button(phone, 'Agree and add the test').click();
  await sees(phone, 'Mia Mustermann should stay at home');
  expect(await phone.locator('.result, .result ~ section').allInnerTexts()).not.toContainEqual(
    expect.stringMatching(/\byour?\b/i),
  );

  await addTest(phone, await tested('positive', { testedAt: new Date(Date.now() - hours(5)) }));
  await sees(phone, 'Have the result confirmed by a PCR test.');
  const rapid = phone.url();

  await link(phone, 'Warn others').click();
  await phone.getByLabel('Your message').fill('Get tested, Uwe.');
  await button(phone, 'Copy the message').click();
  await sees(phone, 'Copied.');
  expect(await phone.evaluate(() => navigator.clipboard.readText())).toBe('Get tested, Uwe.');
  await inspect(phone, 'app-message');

  await addTest(phone, await tested('negative', { kind: 'rapid-pcr' }));
  await sees(phone, 'is more reliable than the positive rapid test');
  expect(await hiddenPartOf(phone.locator('.first-step'))).toBe(0);

  await phone.goto(rapid);
  await sees(phone, 'is more reliable than the positive rapid test');
  expect(await phone.getByText('Have the result confirmed').count()).toBe(0);
});

test('the privacy notice and imprint name the operator, before consent and offline (C11)', async () => {
  const operator = {
    name: 'Kreis Nord',
    address: 'Am Markt 1, 23552 Lübeck',
    privacyOfficer: 'dsb@nord.example',
    register: 'HRB <b>12</b>',
  };
  const { network, tested, open } = await startSmall(
    Object.fromEntries(
      Object.entries(operator).map(([name, value]) => [`operator.${name}`, value]),
    ),
  );
  const phone = await open();

  await phone.goto(await tested('negative'));
  await phone.getByText('Privacy notice and imprint').click();
  for (const text of [...Object.values(operator), 'Art. 9(2)(a)', 'after 21 days']) {
    await sees(phone, phone.locator('details').getByText(text));
  }

  await phone.waitForFunction(() => navigator.serviceWorker.controller !== null);
  await network.stop();

  await phone.goto(`${network.endpoints.public}/privacy`);
  await sees(phone, operator.privacyOfficer);
  await sees(phone, 'The test centre learns whether a phone has fetched the result');
  await inspect(phone, 'app-privacy');

  await tab(phone, 'More');
  await link(phone, /Imprint/).click();
  await sees(phone, operator.register);
  await sees(phone, 'has not given full contact details');
});

test('a certificate of an unlisted signer is kept but counts for nothing, and a code fills the screen', async () => {
  const { phone, mint } = await startPhone();
  const genuine = await mint('test');
  const copy = await (await createIssuer()).sign(readCertificate(genuine).cose.payload);

  await addCertificate(phone, copy);
  await seesState(phone, 'Cannot be checked');
  await inspect(phone, 'app-certificate-unverifiable');

  await phone.getByLabel('QR code of the certificate').click();
  const large = phone.getByRole('dialog').locator('svg');
  expect((await large.boundingBox()).width).toBe(phone.viewportSize().width);
  expect(await readCode(await phone.screenshot())).toBe(copy);
  await large.click();

  await tab(phone, 'Certificates');
  await sees(phone, link(phone, /No status at present.*Cannot be checked/));

  // The genuine one takes the place of its copy.
  await scanText(phone, genuine);
  await sees(phone, 'You already have this certificate.');
  await tab(phone, 'Certificates');
  await sees(phone, link(phone, /3G.*1 certificate/));
});
