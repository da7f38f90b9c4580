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

/** Types as a keyboard-wedge scanner does: a key every 5 ms, however busy this machine is. */
export async function scan(page, code) {
  const keyboard = await page.context().newCDPSession(page);
  const start = Date.now();

  for (const [index, letter] of [...`${code}\n`].entries()) {
    const key =
      letter === '\n'
        ? { key: 'Enter', text: '\r', windowsVirtualKeyCode: 13 }
        : { key: letter, text: letter };
    const timestamp = (start + index * 5) / 1000;

    await keyboard.send('Input.dispatchKeyEvent', { ...key, type: 'keyDown', timestamp });
    await keyboard.send('Input.dispatchKeyEvent', { key: key.key, type: 'keyUp', timestamp });
  }

  await keyboard.detach();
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
