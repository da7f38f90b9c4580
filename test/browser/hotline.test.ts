import { expect, test } from 'vitest';
import { minutes } from '#protocol/lib/time.ts';
import { inspect, startBrowser } from '../support/browser.ts';
import { send } from '../support/http.ts';
import { setUpAccess } from '../support/joining.ts';
import { startNetwork } from '../support/network.ts';
import { foundCentre } from '../support/portal.ts';
import { button, continueAs, heading, sees } from '../support/screens.ts';

async function register(network, key) {
  const url = `${network.endpoints.public}/version/v1/registrationToken`;

  return (await send(url, { body: { keyType: 'TELETAN', key } })).status;
}

test('a health office sets up its access and reads out a teleTAN that works', async () => {
  const network = await startNetwork({ settings: { 'hotline.teleTansPerHour': 1 } });
  const desk = await (await startBrowser()).desk();
  const account = { name: 'Hanna Haas', email: 'hanna@amt.example', types: ['TEST'] };

  await continueAs(desk, network, await foundCentre(network), '/hotline');
  await sees(desk, 'For staff of the hotline');

  await desk.goto(await network.installation.hotline.addAccount(account));
  await sees(desk, 'Scan this with an authenticator app');
  await inspect(desk, 'hotline-join');
  await setUpAccess(desk, network.clock);

  await sees(desk, heading(desk, 'Issue a teleTAN'));
  expect(await button(desk, 'Issue a teleTAN for an event').count()).toBe(0);
  await desk.keyboard.press('Tab');
  await desk.keyboard.press('Enter');

  const teleTan = await desk.getByLabel('teleTAN', { exact: true }).textContent();
  const spelled = await desk.getByRole('listitem').allTextContents();
  expect(spelled.map((line) => /^(\w) [\w-]{3,}$/.exec(line)?.[1]).join('')).toBe(teleTan);
  expect(await register(network, teleTan)).toBe(201);

  await button(desk, 'Done: next call').click();
  await button(desk, 'Issue a teleTAN for a test').click();
  await sees(desk, 'as many teleTANs as one account may');

  await button(desk, 'Sign out').click();
  await sees(desk, heading(desk, 'Sign in'));

  await desk.goto(network.endpoints.portal);
  await sees(desk, heading(desk, 'Tests'));
});

test('the training account works in German, and the teleTAN leaves an idle screen', async () => {
  const network = await startNetwork({ settings: { demo: true } });
  const { email, password } = await network.installation.hotline.provideTraining();
  const desk = await (await startBrowser()).desk({ locale: 'de-DE' });

  await desk.clock.install();
  await desk.goto(`${network.endpoints.portal}/hotline/`);
  await sees(desk, 'Schulungskonten brauchen keinen Code.');
  await desk.getByLabel('E-Mail-Adresse').fill(email);
  await desk.getByLabel('Passwort', { exact: true }).fill(password);
  await desk.keyboard.press('Enter');

  await sees(desk, 'Schulung: Nichts hier');
  await inspect(desk, 'hotline-issue');
  await button(desk, 'teleTAN für eine Veranstaltung ausgeben').click();
  await sees(desk, 'um ihre Gäste zu warnen');
  await inspect(desk, 'hotline-tele-tan');

  network.clock.advance(minutes(31));
  await desk.clock.fastForward(minutes(1));
  await sees(desk, heading(desk, 'Anmelden'));
  expect(await desk.getByLabel('teleTAN', { exact: true }).count()).toBe(0);
});
