import { expect, test } from 'vitest';
import { inspect, startBrowser } from '../support/browser.ts';
import { setUpAccess } from '../support/joining.ts';
import { startNetwork } from '../support/network.ts';
import { button, heading, link, sees } from '../support/screens.ts';

/** Counts in the page itself each field that is filled and each tap, whichever step makes it. */
async function countActions(page) {
  const actions = [];
  await page.exposeFunction('countAction', (action) => actions.push(action));

  await page.addInitScript(() => {
    addEventListener('pointerdown', () => countAction('tap'), true);
    addEventListener('keydown', () => countAction('key'), true);
    addEventListener(
      'input',
      ({ target }) => /^(checkbox|radio)$/.test(target.type) || countAction('field'),
      true,
    );
  });

  return actions;
}

test('a new admin gets from the invitation to a test with a kit in under 20 actions', async () => {
  const network = await startNetwork();
  const desk = await (await startBrowser()).desk();
  const actions = await countActions(desk);

  await desk.goto(await network.installation.centre.inviteFirstAdmin());
  await desk.getByLabel('Name of the organisation').fill('Apotheke am Dom');
  await desk.getByLabel('Address of the site').fill('Domplatz 2, 50667 Köln');
  await desk.getByLabel('Your name').fill('Ada Albers');
  await desk.getByLabel('E-mail address').fill('ada@dom.example');
  await setUpAccess(desk, network.clock);
  await button(desk, 'I have kept them').click();

  await sees(desk, `QR codes point at ${network.endpoints.public}. Only the server itself`);
  await sees(desk, '--set publicUrl=');
  await sees(desk, 'There is no mail server.');
  await inspect(desk, 'portal-first-hour');

  await desk.getByLabel('Name of the kit').fill('Nasal Quick');
  await desk.getByLabel('Kit ID').fill('AT116/21');
  await button(desk, 'Save, and test the first person').click();

  await desk.getByLabel('Given name').fill('Erika');
  await desk.getByLabel('Family name').fill('Mustermann');
  await desk.getByLabel('Birth date', { exact: true }).fill('23.12.1990');
  await desk.getByLabel('Without the app').check();
  await desk.locator('main button[type=submit]').click();
  await sees(desk, heading(desk, 'Erika Mustermann'));
  await sees(desk, 'Nasal Quick');

  expect(actions.filter((action) => action === 'field')).toHaveLength(11);
  expect(actions.length).toBeLessThan(20);

  await link(desk, 'Tests').click();
  await sees(desk, /still lacks: QR codes .*, links .*, a mail server\./);
  await inspect(desk, 'portal-first-hour-reminder');

  await link(desk, 'Privacy notices').click();
  await sees(desk, /Apotheke am Dom is responsible.*Domplatz 2, 50667 Köln, ada@dom.example/);
});
