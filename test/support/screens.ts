import { expect } from 'vitest';

/** The steps that browser tests share, and short ways to find what a person sees. */

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const link = (page, name) =>
  page.getByRole('link', { name, exact: typeof name === 'string' });
export const heading = (page, name) => page.getByRole('heading', { name, exact: true });

/** Waits for a text or an element. */
export async function sees(page, what) {
  const found = typeof what === 'string' || what instanceof RegExp ? page.getByText(what) : what;

  await expect(found.first().waitFor()).resolves.toBeUndefined();
}

/** Signs in with a training account, by default the one that has every role. */
export async function signInToTraining(page, network, account = 0) {
  const { email, password } = (await network.installation.centre.provideTraining())[account];

  await page.goto(network.endpoints.portal);
  await page.getByText('Training accounts need no code.').waitFor();
  await page.getByLabel('E-mail address').fill(email);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
  await button(page, 'Sign out').waitFor();
}

/** Gives a page the session of a client of the portal's API. */
export async function continueAs(page, network, { cookie }, path = '/') {
  const [name, value] = cookie.split('=');

  await page.context().addCookies([{ name, value, domain: '127.0.0.1', path: '/api' }]);
  await page.goto(network.endpoints.portal + path);
}

export async function fillRegistration(
  page,
  { given = 'Erika', family = 'Mustermann', born = '23.12.1990', choice },
) {
  await link(page, 'Register').click();
  await page.getByLabel('Given name').fill(given);
  await page.getByLabel('Family name').fill(family);
  await page.getByLabel('Birth date', { exact: true }).fill(born);
  await page.getByLabel(choice).check();
}

/** The button that attests a walk-in's identity check and notice. */
export const startButton = (page) =>
  button(page, 'Identity checked, privacy notice handed over: start the test');

export async function addTest(phone, text) {
  await phone.goto(text);
  await phone.getByLabel('Mine').check();
  await button(phone, 'Agree and add the test').click();
  await heading(phone, 'Your test').waitFor();
}

/** Moves the server's clock and the phone's, since a phone takes its time from the server. */
export async function goToTime(phone, network, moment) {
  network.clock.advance(moment - network.clock.now());
  await phone.clock.setFixedTime(moment);
}
