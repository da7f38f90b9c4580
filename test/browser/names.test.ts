import { expect, test } from 'vitest';
import { inspect } from '../support/browser.ts';
import { openDesk, printout } from '../support/desk.ts';
import { fillRegistration, heading, link, sees, startButton } from '../support/screens.ts';

test('the desk takes one name in another script and a month of birth, and finds them again', async () => {
  const { desk } = await openDesk();
  const family = desk.getByLabel('Family name', { exact: true });
  const latin = desk.getByLabel('Family name in Latin letters');

  // Typed text is subject to the browser's own limit, as pasted text is.
  await fillRegistration(desk, { given: '', family: '', born: '6.1950', choice: 'with name' });
  await family.focus();
  await desk.keyboard.insertText('x'.repeat(201));
  await sees(desk, 'This is too long. The limit in characters is 200.');
  expect(await family.evaluate((input) => [input.value.length, input.validity.valid])).toEqual([
    201,
    false,
  ]);

  await family.fill('Ганна');
  await sees(desk, 'June 1950: The exact day is unknown.');
  await sees(desk, 'A code with a name needs both names and a whole birth date.');
  expect(await latin.inputValue()).toBe('GANNA');
  await latin.fill('Hanna');
  await inspect(desk, 'portal-one-name');

  await desk.getByLabel('In the app, without name').check();
  await desk.getByLabel('EU certificate').check();
  await expect.poll(() => desk.getByText('A code with a name needs').count()).toBe(0);
  await startButton(desk).click();

  await sees(desk, heading(desk, 'Ганна'));
  await sees(desk, /This code points at http:\/\/127.0.0.1:\d+, where a phone cannot/);
  expect((await printout(desk, 'Sample label')).text).toMatch(/^Ганна Hanna \* XX.06.1950/);
  await inspect(desk, 'portal-one-name-test');

  await fillRegistration(desk, {
    given: '',
    family: 'Ганна',
    born: '6.1950',
    choice: 'Without the app',
  });
  await sees(desk, 'already has an open test');

  await link(desk, 'Tests').click();
  await desk.getByLabel('Scan, or type a code or name').fill('Han');
  await desk.keyboard.press('Enter');
  await sees(desk, desk.getByRole('search').getByText('June 1950'));
});
