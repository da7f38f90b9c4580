import { expect, test } from 'vitest';
import { inspect, startBrowser } from '../support/browser.ts';
import { startNetwork } from '../support/network.ts';
import { addTest, button, link, sees } from '../support/screens.ts';
import { startProxy } from '../support/split.ts';
import { trainee } from '../support/training.ts';

const BANNER = 'Training: nothing here is a real test.';

test('a phone stays in training until it is reset, though a real installation takes the address', async () => {
  const address = await startProxy(() => network.endpoints.public);
  let network = await startNetwork({ live: true, settings: { demo: true } });
  const phone = await (await startBrowser()).phone();
  const staff = await trainee(network);
  const registered = await staff.register();

  await staff.save(registered, 'negative');
  await addTest(phone, registered.link.replace(network.endpoints.public, address));
  await sees(phone, phone.getByRole('timer'));
  await network.stop();

  network = await startNetwork();
  await phone.reload();
  await sees(phone, 'The training here has ended.');
  await sees(phone, BANNER);
  await inspect(phone, 'after-training');

  await link(phone, /Reset the app before/).click();
  await button(phone, 'Reset the app').click();
  await button(phone, 'Erase everything').click();

  await expect
    .poll(() => phone.evaluate(() => localStorage['befund.operator']).catch(String))
    .toContain('"training":false');
  expect(await phone.getByText(BANNER).count()).toBe(0);
});
