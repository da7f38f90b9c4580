import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { inspect, startBrowser } from '../support/browser.ts';
import { button, heading, link, sees } from '../support/screens.ts';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves the built app. Each release has its assets at other addresses, as after a real update. */
async function serveApp() {
  const site = { release: 1, refuses: /^$/, asked: [] };

  const server = createServer(({ url }, response) => {
    const assets = `assets-${site.release}/`;
    const name = url === '/' ? 'index.html' : url.slice(1).split('?')[0];
    const path = `dist/web/app/${name.replace(assets, 'assets/')}`;

    site.asked.push(url);
    if (site.refuses.test(url) || !existsSync(path)) return response.writeHead(404).end();

    const content = readFileSync(path, 'latin1')
      .replaceAll('assets/', assets)
      .replaceAll('"revision":"', `"revision":"${site.release}`);

    response.setHeader('content-type', TYPES[extname(path)] ?? 'application/octet-stream');
    response.setHeader('cache-control', 'no-store');
    response.end(content, 'latin1');
  });

  function stop() {
    server.close();
    server.closeAllConnections();
  }

  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(stop);

  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}/`, stop });
}

async function firstVisit(locale) {
  const site = await serveApp();
  const phone = await (await startBrowser()).phone({ locale });

  await phone.goto(site.url);
  await sees(phone, phone.getByRole('combobox'));
  await phone.waitForFunction(() => navigator.serviceWorker.controller !== null);

  return { site, phone };
}

function languagesAskedOf(site) {
  return [...new Set(site.asked.flatMap((url) => /\.(\w+)\.[\w-]+\.json$/.exec(url)?.[1] ?? []))];
}

/** Installs the next release behind the open app, and first opens it when the server is gone. */
async function updateAndGoOffline(site, phone) {
  site.release = 2;
  site.asked = [];
  await phone.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

  const isWaiting = async () => (await navigator.serviceWorker.ready).waiting !== null;
  await expect.poll(() => phone.evaluate(isWaiting)).toBe(true);
  site.stop();

  async function reopen() {
    await phone.goto('about:blank');
    await phone.goto(site.url);

    return phone.locator('script[type=module]').getAttribute('src');
  }

  await expect.poll(reopen).toContain('assets-2/');
}

test('the first visit loads one language, which stays offline, where no other can be chosen', async () => {
  const { site, phone } = await firstVisit('de-DE');
  expect(languagesAskedOf(site)).toEqual(['de']);

  site.stop();
  await phone.reload();
  await sees(phone, heading(phone, 'Ihre Tests'));

  await phone.getByLabel('Sprache').selectOption('tr');
  await sees(phone, 'Diese Sprache konnte nicht geladen werden.');
  await inspect(phone, 'app-language-missing');
  await button(phone, 'Schließen').click();

  expect(await phone.getByLabel('Sprache').inputValue()).toBe('de');
  await link(phone, 'Zertifikate').click();
  await sees(phone, heading(phone, 'Ihre Zertifikate'));

  await phone.reload();
  await sees(phone, heading(phone, 'Ihre Zertifikate'));
});

test('Arabic runs from the right, and its letters and those of Ukrainian are there offline (A12)', async () => {
  const { site, phone } = await firstVisit('ar-EG');

  site.stop();
  await phone.reload();
  await sees(phone, heading(phone, 'فحوصك'));

  const [first, last] = [link(phone, 'الرئيسية'), link(phone, 'المزيد')];
  expect((await first.boundingBox()).x).toBeGreaterThan((await last.boundingBox()).x);

  const loaded = await phone.evaluate(async () => [
    (await document.fonts.load('1em "Noto Sans Arabic"', 'ف')).length,
    (await document.fonts.load('1em "Inter Variable"', 'ї')).length,
  ]);
  expect(loaded).toEqual([1, 1]);
});

test('an update brings the languages that were shown, and no others', async () => {
  const { site, phone } = await firstVisit('en-GB');

  await phone.getByLabel('Language').selectOption('de');
  await sees(phone, heading(phone, 'Ihre Tests'));
  await updateAndGoOffline(site, phone);

  await sees(phone, heading(phone, 'Ihre Tests'));
  expect(languagesAskedOf(site).sort()).toEqual(['de', 'en']);

  const kept = await phone.evaluate(async () =>
    (await (await caches.open('befund-catalogues')).keys()).map(({ url }) => url),
  );
  expect(kept.filter((url) => !url.includes('assets-2/'))).toEqual([]);
});

test('an update from a release that kept no catalogue has the chosen language offline', async () => {
  const { site, phone } = await firstVisit('en-GB');

  await phone.evaluate(async () => {
    localStorage.setItem('befund.language', 'de');
    await caches.delete('befund-catalogues');
  });
  await updateAndGoOffline(site, phone);

  await sees(phone, heading(phone, 'Ihre Tests'));
});

test('a language that fails to load gives way to another, and with none the page offers a reload', async () => {
  const site = await serveApp();
  const phone = await (await startBrowser()).phone({ locale: 'de-DE', serviceWorkers: 'block' });

  site.refuses = /\.json$/;
  await phone.goto(site.url);
  await sees(phone, 'Befund could not be loaded.');

  site.refuses = /\.de\./;
  await button(phone, 'Reload').click();
  await sees(phone, heading(phone, 'Your tests'));

  site.refuses = /^$/;
  await phone.reload();
  await sees(phone, heading(phone, 'Ihre Tests'));
});
