import { expect, test } from 'vitest';
import { inspect, readCode } from '../support/browser.ts';
import { openDesk } from '../support/desk.ts';
import { button, fillRegistration, sees, startButton } from '../support/screens.ts';
import {
  addTestWithCertificate,
  checkAtDoor,
  openApp,
  openCertificateOfTest,
  openDoor,
  shownCode,
  updateLists,
} from '../support/wallet.ts';

test('consent at the desk earns a certificate that the door accepts offline, until a correction', async () => {
  const { network, browser, desk } = await openDesk();
  const [phone, door] = [await browser.phone(), await browser.phone()];

  await fillRegistration(desk, {
    given: 'Jörg-Uwe',
    family: 'Weißmüller',
    choice: 'In the app, with name',
  });
  expect(await desk.getByLabel('EU certificate').isChecked()).toBe(false);
  await desk.getByLabel('EU certificate').check();

  expect(await desk.getByLabel('Given names as in a passport').inputValue()).toBe('JOERG<UWE');
  expect(await desk.getByLabel('Surname as in a passport').inputValue()).toBe('WEISSMUELLER');
  await desk.getByLabel('Surname as in a passport').fill('weissmuller');
  await inspect(desk, 'portal-register-certificate');
  await startButton(desk).click();

  await openApp(phone, network);
  await addTestWithCertificate(
    phone,
    await readCode(await desk.getByRole('img', { name: 'QR code for the app' }).screenshot()),
  );
  await button(desk, 'Negative').click();
  await button(desk, 'Save “Negative”').click();
  await openCertificateOfTest(phone);
  const code = await shownCode(phone);

  async function askDoorOffline() {
    await updateLists(door);
    await door.context().setOffline(true);
    const answer = await checkAtDoor(door, code);
    await door.context().setOffline(false);

    return answer.join('\n');
  }

  await openApp(door, network);
  await openDoor(door);
  expect(await askDoorOffline()).toMatch(/^Valid\n.*Weißmüller.*WEISSMULLER/s);

  await button(desk, 'Correct or withdraw').click();
  await button(desk, 'Positive').click();
  await desk.getByLabel('Reason for the change').fill('A line came late');
  await button(desk, 'Save “Positive”').click();
  await sees(desk, 'A line came late');

  await expect.poll(askDoorOffline).toMatch(/^Not valid/);
});
