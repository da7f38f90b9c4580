import { chromium } from 'playwright-core';
import { findProgram } from './programs.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** Pages of the address bar, which cost each new window a second though nobody sees them. */
const UNSEEN = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'];

/** Finds the browser once for the whole run. */
export default async function setup(project) {
  const path = process.env.CHROMIUM ?? findProgram(NAMES, [ON_MACOS]);
  if (!path) throw new Error('Install Chromium or Chrome, or set CHROMIUM to its program.');

  project.provide('chromium', path);
  project.provide('chromiumSwitch', await switchWithoutUnseen(path));
}

/** Chromium heeds only the last such switch, so ours has to repeat what Playwright turns off. */
async function switchWithoutUnseen(executablePath) {
  const browser = await chromium.launchServer({ executablePath, host: '127.0.0.1' });
  const { spawnargs } = browser.process();
  await browser.close();

  const usual = spawnargs.findLast((arg) => arg.startsWith('--disable-features='));
  if (!usual) throw new Error('Playwright no longer passes --disable-features.');

  return [usual, ...UNSEEN].join(',');
}
