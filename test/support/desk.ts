import { expect } from 'vitest';
import { startBrowser } from './browser.ts';
import { openCentre } from './day.ts';
import { readPrintout } from './paper.ts';
import { continueAs, heading, link } from './screens.ts';

/** A running centre, and a browser at whose desk its admin is signed in. */
export async function openDesk(options) {
  const centre = await openCentre({ live: true, ...options });
  const browser = await startBrowser();
  const desk = await browser.desk();

  await continueAs(desk, centre.network, centre.staff);
  await heading(desk, 'Tests').waitFor();
  return { ...centre, browser, desk };
}

const ALT = 1;
const CTRL = 2;

const CONTROL_KEYS = {
  '\r': { key: 'Enter', text: '\r', windowsVirtualKeyCode: 13 },
  '\n': { key: 'j', modifiers: CTRL, windowsVirtualKeyCode: 74 },
  '\t': { key: 'Tab', windowsVirtualKeyCode: 9 },
};

/** `{0252}` is that Alt code as Linux passes it on; `{0252ü}` as Windows does, with its letter. */
function eventsOf(token) {
  const tap = (key) => [
    { ...key, type: 'keyDown' },
    { ...key, type: 'keyUp' },
  ];

  const [, digits, text] = /^\{(\d+)(.?)\}$/.exec(token) ?? [];
  if (!digits) return tap(CONTROL_KEYS[token] ?? { key: token, text: token });

  return [
    { type: 'keyDown', key: 'Alt', modifiers: ALT },
    ...[...digits].flatMap((key) => tap({ key, code: `Numpad${key}`, modifiers: ALT })),
    { type: 'keyUp', key: 'Alt' },
    ...(text ? [{ type: 'char', text }] : []),
  ];
}

/**
 * Types as a keyboard-wedge scanner does: a key every 6 ms, however busy this machine is. The keys
 * are dated back, so that what the test does next comes as late as a person's next step would.
 * `meanwhile` runs before the ending's last key, to let the screen change under it.
 */
export async function scan(page, code, { ending = '\r', meanwhile } = {}) {
  const keyboard = await page.context().newCDPSession(page);
  const tokens = (code.replace(/\r?\n/g, '\r') + ending).match(/\{\d+.?\}|./gsu);
  const span = 2000 + tokens.flatMap(eventsOf).length * 3;

  // Chromium crashes on a key that is dated before its page began.
  await keyboard.send('Performance.enable');
  await expect.poll(() => ageOfPage(keyboard)).toBeGreaterThan(span + 500);

  let at = Date.now() - span;

  for (const [index, token] of tokens.entries()) {
    if (index === tokens.length - 1) await meanwhile?.();

    for (const event of eventsOf(token)) {
      at += 3;
      await keyboard.send('Input.dispatchKeyEvent', { ...event, timestamp: at / 1000 });
    }
  }

  await keyboard.detach();
}

/** In milliseconds, by the browser's own clock, which no test moves. */
async function ageOfPage(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  const secondsOf = (wanted) => metrics.find(({ name }) => name === wanted).value;

  return (secondsOf('Timestamp') - secondsOf('NavigationStart')) * 1000;
}

/** The server gets the page's next such request, and the page never gets the answer. */
export function loseAnswer(page, path) {
  const lose = async (route) => {
    await route.fetch();
    await route.abort();
  };

  return page.route(`**${path}`, lose, { times: 1 });
}

/** What the PDF behind a link holds. */
export async function printout(page, name) {
  const answer = await page.request.get(await link(page, name).evaluate((anchor) => anchor.href));
  expect(answer.headers()['content-type']).toBe('application/pdf');

  return readPrintout(await answer.body());
}

/** Reaches a control with the Tab key alone, and presses it. */
export async function pressByKeyboard(page, control) {
  await control.waitFor();

  for (
    let tabs = 0;
    !(await control.evaluate((element) => element === document.activeElement));
    tabs++
  ) {
    expect(tabs, 'presses of the Tab key').toBeLessThan(12);
    await page.keyboard.press('Tab');
  }

  await page.keyboard.press('Enter');
}

/** Counts what the page itself receives, so that a step that the test forgets to count shows too. */
export async function countEffort(...pages) {
  const effort = { taps: 0, scans: 0 };

  for (const page of pages) {
    await page.exposeFunction('count', (what) => {
      effort[what] += 1;
    });
    await page.evaluate(() => {
      addEventListener('click', (event) => event.isTrusted && count('taps'), true);
      addEventListener('keyup', (event) => event.key === 'Enter' && count('scans'), true);
    });
  }

  return effort;
}

export function boardOf(staff) {
  return staff.call('GET /api/sites/:id/board', { params: { id: staff.siteId } });
}
