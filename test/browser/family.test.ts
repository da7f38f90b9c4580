import { expect, test } from 'vitest';
import { createLabLink, createTestLink } from '#protocol/index.ts';
import { days, minutes } from '#protocol/lib/time.ts';
import { inspect, startBrowser } from '../support/browser.ts';
import { startNetwork } from '../support/network.ts';
import { ERIKA } from '../support/portal.ts';
import { button, goToTime, heading, link, sees } from '../support/screens.ts';
import { removeWith, scanText, tab } from '../support/wallet.ts';

async function newPhone() {
  const network = await startNetwork({ live: true });
  const phone = await (await startBrowser()).phone();

  await phone.goto(network.endpoints.public);
  return { network, phone };
}

const codeOf = (givenName, kind = 'antigen', later = 0) =>
  createTestLink({ kind, testedAt: new Date(Date.now() + later), person: { ...ERIKA, givenName } });

async function add(phone, code, familyMember) {
  await scanText(phone, code.text);

  if (familyMember) {
    await phone.getByLabel('A family member’s').check();
    await phone.getByLabel('List it under').fill(familyMember);
  } else {
    await phone.getByLabel('Mine').check();
  }

  await button(phone, 'Agree and add the test').click();
  await sees(phone, heading(phone, familyMember ? `Test for ${familyMember}` : 'Your test'));
}

/** The names on the start screen's tests, from the top. */
async function listed(phone) {
  await tab(phone, 'Start');
  await sees(phone, heading(phone, 'Your tests'));

  await sees(
    phone,
    phone.locator('a[href^="/tests/"]').or(phone.getByText('straight to your phone')),
  );

  return phone.locator('a[href^="/tests/"] [dir]').allTextContents();
}

async function openBin(phone) {
  await tab(phone, 'More');
  await link(phone, /Recycle bin/).click();
}

test('the owner holds one rapid test and one PCR test, and the family any number (A4)', async () => {
  const { network, phone } = await newPhone();
  const [child, partner] = [codeOf('Mia'), await network.partner()];
  const [own, warnOthers] = [codeOf('First'), phone.locator('main a[href^="/warn"]')];

  await partner.upload({ kind: 'antigen', results: [{ id: own.id, outcome: 'positive' }] });
  await add(phone, own);
  await sees(phone, warnOthers);
  await add(phone, createLabLink());
  await add(phone, codeOf('Pcr', 'rapid-pcr', minutes(1)));
  await add(phone, codeOf('Ben'), 'Ben');
  await add(phone, codeOf('Ben'), 'Ben');
  await add(phone, child, 'Mia');

  await partner.upload({ kind: 'antigen', results: [{ id: child.id, outcome: 'positive' }] });
  await sees(phone, heading(phone, 'Positive'));
  expect(await warnOthers.count()).toBe(0);

  // With a test of the owner's on the phone, the app does not guess whose the next one is (A13).
  await scanText(phone, codeOf('Second', 'antigen', minutes(1)).text);
  await button(phone, 'Agree and add the test').click();
  expect(await phone.getByRole('radio', { checked: true }).count()).toBe(0);
  await phone.getByLabel('Mine').check();
  await button(phone, 'Agree and add the test').click();
  await sees(phone, heading(phone, 'Your test'));

  const current = ['Second Mustermann', 'Pcr Mustermann'];
  expect(await listed(phone)).toEqual([...current, '', 'First Mustermann', 'Mia', 'Ben', 'Ben']);
  await sees(phone, heading(phone, 'Your earlier tests'));
  await sees(phone, link(phone, /Positive.*First/));
  await inspect(phone, 'app-family');

  // It was the child's test after all, so the owner's is the current one again.
  await link(phone, /Second/).click();
  await button(phone, 'Change whose test it is').click();
  await phone.getByLabel('A family member’s').check();
  await button(phone, 'Save').click();
  await sees(phone, heading(phone, 'Test for Second Mustermann'));
  expect((await listed(phone)).slice(0, 3)).toEqual(['Pcr Mustermann', 'First Mustermann', '']);

  await openBin(phone);
  await sees(phone, 'The recycle bin is empty.');
});

test('a removed test can be restored for 30 days, and is then erased (A7)', async () => {
  const { network, phone } = await newPhone();
  const [code, partner] = [codeOf('Erika'), await network.partner()];

  await add(phone, code);
  await removeWith(phone, 'Remove the test');
  expect(await listed(phone)).toEqual([]);

  await partner.upload({ kind: 'antigen', results: [{ id: code.id, outcome: 'negative' }] });
  await scanText(phone, code.text);
  await link(phone, 'Open the recycle bin').click();
  await button(phone, 'Restore').click();
  await sees(phone, heading(phone, 'Negative'));

  await removeWith(phone, 'Remove the test');
  await goToTime(phone, network, Date.now() + days(29.9));
  await phone.goto(`${network.endpoints.public}/bin`);
  await sees(phone, 'Erika Mustermann');
  await inspect(phone, 'app-bin');

  await phone.clock.setFixedTime(Date.now() + days(400));
  await phone.reload();
  await sees(phone, 'clock is off by 370 days');
  await sees(phone, 'Erika Mustermann');

  await goToTime(phone, network, Date.now() + days(30.1));
  await phone.reload();
  await sees(phone, 'The recycle bin is empty.');
});

test('a reset empties the recycle bin and every open tab (A7)', async () => {
  const { network, phone } = await newPhone();

  await add(phone, codeOf('First'));
  await removeWith(phone, 'Remove the test');
  await add(phone, codeOf('Second'));

  const other = await phone.context().newPage();
  await other.goto(`${network.endpoints.public}/about`);
  await button(other, 'Reset the app').click();
  await button(other, 'Erase everything').click();

  await sees(phone, 'Your result, straight to your phone');
  await openBin(phone);
  await sees(phone, 'The recycle bin is empty.');
});
