import { z } from 'zod';
import { baseUrl, file, secret, text, wholeNumber } from '#platform/settings/kinds.ts';
import { storeSettings } from '#platform/store.ts';
import { GATEWAY_NAME } from '#protocol/federation/answers.ts';

const httpsUrl = baseUrl(/^https$/, 'must be an https URL');

const countryCodes = text(1024)
  .transform((list) => list.toUpperCase().match(/[^\s,]+/g) ?? [])
  .refine((codes) => codes.every((code) => /^[A-Z]{2}$/.test(code)), {
    error: 'must be two-letter country codes, separated by commas',
  });

export const federationSettings = z
  .object({
    ...storeSettings,
    gatewayUrl: httpsUrl
      .optional()
      .describe('The gateway to exchange keys with. Without one, no key leaves or arrives.'),
    credentials: file('The folder with the files that "befund gateway add-country" writes.'),
    passphrase: secret(z.string(), 'Opens key.pem and signing-key.pem, if they are encrypted.'),
    ignoredCountries: countryCodes
      .optional()
      .describe('Countries whose keys are not distributed, separated by commas.'),
    minimumKeys: wholeNumber(1, 4000)
      .default(140)
      .describe('Nothing is uploaded until this many keys wait, so that no person stands out.'),
    intervalMinutes: wholeNumber(1, 720)
      .default(5)
      .describe('Minutes between uploads, and between looks for new batches.'),
    callbackUrl: httpsUrl
      .refine((url) => new URL(url).pathname === '/', { error: 'must have no path' })
      .optional()
      .describe('Where the gateway reaches this installation, to announce batches at once.'),
    callbackPort: wholeNumber(1, 65_535)
      .optional()
      .describe('The port to take callbacks on. Default: that of callbackUrl.'),
    gatewayName: text(64)
      .default(GATEWAY_NAME)
      .describe("The common name in the client certificate of the gateway's callbacks."),
  })
  .refine((settings) => settings.credentials || !settings.gatewayUrl, {
    path: ['credentials'],
    error: 'is needed with federation.gatewayUrl',
  })
  .refine((settings) => settings.gatewayUrl || !(settings.credentials || settings.callbackUrl), {
    path: ['gatewayUrl'],
    error: 'is needed with federation.credentials and federation.callbackUrl',
  });

export type FederationSettings = z.output<typeof federationSettings>;
