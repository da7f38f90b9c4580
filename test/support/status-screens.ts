import { startBrowser } from './browser.ts';
import { startNetwork } from './network.ts';
import { link, sees } from './screens.ts';
import { trustedIssuer } from './status.ts';
import { addCertificate, openApp, tab } from './wallet.ts';

/** A phone with the app open, in the zone whose days `dayAgo` counts. `requests` grows as it asks. */
export async function startPhone(settings) {
  const network = await startNetwork({ settings });
  const { mint } = await trustedIssuer(network);

  const browser = await startBrowser();
  const phone = await browser.phone({
    timezoneId: Intl.DateTimeFormat().resolvedOptions().timeZone,
  });

  const requests = [];
  phone.context().on('request', (request) => requests.push(request.url()));

  await openApp(phone, network);
  return { network, browser, phone, mint, requests };
}

export async function addAll(phone, texts) {
  for (const text of texts) await addCertificate(phone, text);
}

/** What each person's tile says. */
export async function tiles(phone) {
  const texts = await phone.locator('a[href^="/people/"]').allInnerTexts();

  return texts.map((text) => text.split('\n').join(' | '));
}

export async function openPerson(phone, name) {
  await tab(phone, 'Certificates');
  await link(phone, name).click();
  await sees(phone, 'Status rules:');
}

export const openDetails = (phone) => phone.getByText('Details, for your eyes only').click();
