import { findProgram } from './programs.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** Finds the browser once for the whole run. */
export default function setup(project) {
  const path = process.env.CHROMIUM ?? findProgram(NAMES, [ON_MACOS]);
  if (!path) throw new Error('Install Chromium or Chrome, or set CHROMIUM to its program.');

  project.provide('chromium', path);
}
