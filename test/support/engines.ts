/** WebKit and Firefox as the system has them. Each gives a tab with the same few calls. */

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished } from 'vitest';
import { freePort } from './ports.ts';
import { findProgram } from './programs.ts';
import { scratchFolder } from './storage.ts';

/** Firefox then looks up no host, so it reaches nothing but the test's own address. */
const STAY_HERE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
};

export async function startFirefox() {
  const executablePath = process.env.FIREFOX ?? findProgram(['firefox-esr', 'firefox'], []);
  if (!executablePath) throw new Error('Install Firefox, or set FIREFOX to its program.');

  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    timeout: 120_000,
    extraPrefsFirefox: { ...STAY_HERE, 'intl.accept_languages': 'en-GB' },
  });
  onTestFinished(() => browser.close());

  async function newTab() {
    const page = await browser.newPage();

    return {
      newTab,
      goto: (url) => page.goto(url, { timeout: 120_000 }),
      run: (script, ...values) => page.evaluate(script, ...values),
    };
  }

  return newTab();
}

export async function startWebKit() {
  const driver = await startDriver();
  const args = ['--automation', '--enable-dns-prefetching=false'];
  const alwaysMatch = { 'webkitgtk:browserOptions': { binary: findMiniBrowser(), args } };
  const { sessionId } = await driver('POST', '/session', { capabilities: { alwaysMatch } });
  const session = (method, path, body) => driver(method, `/session/${sessionId}${path}`, body);

  let current = await session('GET', '/window');

  function tabOf(handle) {
    async function post(path, body) {
      if (current !== handle) await session('POST', '/window', { handle });
      current = handle;

      return session('POST', path, body);
    }

    return {
      newTab: async () => tabOf((await post('/window/new', { type: 'tab' })).handle),
      goto: (url) => post('/url', { url }),
      run: (script, ...args) =>
        post('/execute/sync', { script: `return (${script})(...arguments)`, args }),
    };
  }

  return tabOf(current);
}

function findMiniBrowser() {
  const places = readdirSync('/usr/lib').map((it) => `/usr/lib/${it}/webkit2gtk-4.1/MiniBrowser`);
  const found = places.find(existsSync);
  if (!found) throw new Error('Install webkit2gtk-driver, xvfb, xauth and dbus-x11.');

  return found;
}

/** WebKit's WebDriver server, on a display of its own. */
async function startDriver() {
  const [port, home] = [await freePort(), scratchFolder()];
  const command = ['-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  const env = { ...process.env, HOME: home, TMPDIR: home, LANGUAGE: 'en_GB', NO_AT_BRIDGE: '1' };

  // In a process group of its own, so that the display and the browser end with it.
  const child = spawn('xvfb-run', command, { env, detached: true, stdio: 'ignore' });
  await once(child, 'spawn');

  const ended = once(child, 'exit');
  onTestFinished(async () => {
    process.kill(-child.pid);
    await ended;
  });

  async function call(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    const { value } = await (await fetch(url, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);

    return value;
  }

  await expect.poll(() => call('GET', '/status')).toMatchObject({ ready: true });
  return call;
}
