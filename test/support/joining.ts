import { readCode } from './browser.ts';
import { codeFor, PASSWORD } from './portal.ts';
import { button } from './screens.ts';

/** Reads the secret off the screen, as an authenticator app does. */
export async function scanAuthenticator(page) {
  const picture = await page
    .getByRole('img', { name: 'QR code for the authenticator app' })
    .screenshot();

  return new URL(await readCode(picture)).searchParams.get('secret');
}

/** Sets password and authenticator on the screen of a one-time link, and returns the secret. */
export async function setUpAccess(page, clock) {
  const secret = await scanAuthenticator(page);

  await page.getByLabel('New password').fill(PASSWORD);
  await page.getByLabel('Code from your authenticator app').fill(codeFor(secret, clock));
  await button(page, 'Finish and sign in').click();
  return secret;
}
