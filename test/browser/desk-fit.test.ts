import { expect, test } from 'vitest';
import { inspect } from '../support/browser.ts';
import { boardOf, countEffort, openDesk, printout, scan } from '../support/desk.ts';
import { button, fillRegistration, link, sees, startButton } from '../support/screens.ts';

const LAPTOP = { width: 1366, height: 768 };

const NAMES = [
  ['Anna', 'Becker'],
  ['Jörg-Uwe', 'Weißmüller'],
  ['Işıl', 'Çağlar'],
  ['Edda', 'Lorenzen'],
  ['Mateusz', 'Wiśniewski'],
  ['Olena', 'Shevchenko'],
  ['Karim', 'Haddad'],
  ['Lena', 'Schröder'],
  ['Paul', 'Neumann'],
  ['Thi Mai', 'Nguyen'],
  ['Sofia', 'Rossi'],
  ['Henrik', 'Petersen'],
  ['Marta', 'Fernández'],
  ['Tobias', 'Krüger'],
];

/** How many of these can be seen down to their lower edge. */
function inSight(locator) {
  return locator.evaluateAll((all) => {
    const seen = all.filter((element) => {
      const { left, width, bottom } = element.getBoundingClientRect();

      return element.contains(document.elementFromPoint(left + width / 2, bottom - 2));
    });

    return seen.length;
  });
}

/** On how many lines these stand. */
function linesOf(locator) {
  return locator.evaluateAll((all) => {
    const boxes = all.map((element) => element.getBoundingClientRect());

    return 1 + boxes.filter((box, index) => box.top >= boxes[index - 1]?.bottom - 1).length;
  });
}

test('a walk-in takes three fields, one scan and five taps, with nothing preselected', async () => {
  const { staff, desk } = await openDesk();
  const effort = await countEffort(desk);

  await link(desk, 'Register').click();
  await sees(desk, desk.locator('input:focus'));
  expect(
    await desk.getByRole('region', { name: 'Consent' }).locator(':checked:not(option)').count(),
  ).toBe(0);

  for (const text of ['Erika', 'Mustermann', '23121990']) {
    await desk.keyboard.insertText(text);
    await desk.keyboard.press('Tab');
  }
  await desk.getByLabel('In the app, with name').click();

  const [label] = await Promise.all([
    desk.context().waitForEvent('request', (request) => request.url().endsWith('/papers/label')),
    startButton(desk).click(),
  ]);
  expect(label.url()).toBe(await link(desk, 'Sample label').evaluate(({ href }) => href));
  const [sampleId] = (await printout(desk, 'Sample label')).codes;

  await desk.goBack();
  await scan(desk, sampleId);
  await button(desk, 'Negative').click();
  await button(desk, 'Save “Negative”').click();
  await sees(desk, button(desk, 'Correct or withdraw'));

  expect(effort).toEqual({ scans: 1, taps: 5 });
  expect((await boardOf(staff)).finished).toMatchObject([{ sampleId, usesApp: true }]);
});

test('in German too, a laptop shows twelve tests or a whole walk-in, and a tablet one row of tabs', async () => {
  const { staff, desk } = await openDesk();
  const tests = [];
  const tiles = desk.getByRole('main').getByRole('listitem');

  for (const [givenName, familyName] of NAMES) {
    tests.push(await staff.register({ person: { givenName, familyName } }));
  }

  await desk.setViewportSize(LAPTOP);
  await fillRegistration(desk, { choice: 'In the app, with name' });
  await desk.getByLabel('Language of notice').selectOption('de');
  await desk.getByLabel('Language', { exact: true }).selectOption('de');
  await sees(desk, /^Die getestete oder/);
  await desk.evaluate(() => scrollTo(0, 0));

  const controls = desk.locator('form :is(.input, .option, button, summary):visible');
  await desk.screenshot({ path: 'test-output/portal-register-laptop-de.png' });
  expect(await inSight(controls)).toBe(await controls.count());

  await link(desk, 'Tests').click();
  await expect.poll(() => inSight(tiles)).toBeGreaterThanOrEqual(12);

  for (const [finished, outcome] of [
    [4, 'negative'],
    [5, 'positive'],
    [5, 'negative'],
  ]) {
    for (const one of tests.splice(0, finished)) await staff.save(one, outcome);

    await sees(desk, `Offen (${tests.length})`);
    await desk.screenshot({ path: `test-output/portal-board-laptop-de-${tests.length}.png` });
    expect(await inSight(tiles)).toBeGreaterThanOrEqual(12);
  }

  for (const width of [768, 1024]) {
    await desk.setViewportSize({ width, height: 768 });
    await desk.screenshot({ path: `test-output/portal-board-${width}-de.png` });

    const tabs = desk.getByRole('navigation').getByRole('link');
    expect([await linesOf(tabs), await inSight(tabs)]).toEqual([1, 8]);
    expect(await linesOf(desk.locator('.staff-place > *, .staff-account > *'))).toBe(1);
  }

  await inspect(desk, 'portal-board-de');
});
