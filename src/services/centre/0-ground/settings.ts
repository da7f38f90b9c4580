import { z } from 'zod';
import { baseUrl, file, flag, secret, text, wholeNumber } from '#platform/settings/kinds.ts';
import { signInSettings } from '#platform/sign-in/gate.ts';
import { storeSettings } from '#platform/store.ts';
import { checkMailSettings, mailSettings } from './mail-settings.ts';

export const centreSettings = z
  .object({
    ...storeSettings,
    ...signInSettings,
    proxies: wholeNumber(0, 5)
      .default(0)
      .describe('How many proxies before the portal add to X-Forwarded-For. Rate limits need it.'),
    bookingsPerHour: wholeNumber(1, 100_000)
      .default(20)
      .describe('Online bookings that one network address can make in an hour.'),
    resultPageDays: wholeNumber(1, 21)
      .default(7)
      .describe('Days for which the link in a result mail works.'),
    ...mailSettings,
    certificateIssuer: text(80)
      .optional()
      .describe(
        "Whom EU certificates name as their issuer. Default: the result server's operator.",
      ),
    certificateCountry: text(2)
      .refine((code) => /^[A-Z]{2}$/.test(code), { error: 'must be a country code such as DE' })
      .default('DE')
      .describe('The country that EU certificates name.'),
    uploadRetries: wholeNumber(3, 5)
      .default(5)
      .describe('How often a failed upload is repeated before staff get a task.'),
    reachMinutes: wholeNumber(1, 1440)
      .default(30)
      .describe(
        'Minutes until a positive or changed result that has not reached its person becomes a task.',
      ),
    originalLinks: flag
      .default(false)
      .describe('Whether links name the hosts of the original app instead of this web app.'),
    appUrl: baseUrl(/^https?$/, 'must be an http(s) URL')
      .optional()
      .describe("The web app that links open. Default: this installation's."),
    resultServerUrl: baseUrl(/^https$/, 'must be an https URL')
      .optional()
      .describe("Another operator's result server. Default: this installation's."),
    resultServerOperator: text(200)
      .optional()
      .describe('Who runs that server, for the privacy notice.'),
    resultServerCert: file('The client certificate (PEM) that its operator issued.'),
    resultServerKey: file('The key (PEM) to that certificate, unless it is in the same file.'),
    resultServerPfx: file('The certificate and its key as PKCS#12, instead of PEM.'),
    resultServerPassphrase: secret(z.string(), 'Opens an encrypted key or PKCS#12 file.'),
    resultServerCa: file('Who vouches for that server (PEM). Default: the public authorities.'),
    certificateServerUrl: baseUrl(/^https$/, 'must be an https URL')
      .optional()
      .describe('The server for EU certificates, if it is not the result server.'),
    certificateServerCa: file('Who vouches for it (PEM). Default: as for the result server.'),
  })
  .superRefine((settings, context) => {
    const fault = (name: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [name], message });
    const { resultServerUrl, resultServerCert, resultServerPfx } = settings;

    checkMailSettings(settings, fault);

    if (!resultServerUrl) {
      if (resultServerCert || resultServerPfx)
        fault('resultServerUrl', 'is needed with a certificate');
      return;
    }

    if (Boolean(resultServerCert) === Boolean(resultServerPfx)) {
      fault('resultServerUrl', 'needs either centre.resultServerCert or centre.resultServerPfx');
    }

    if (!settings.resultServerOperator)
      fault('resultServerUrl', 'needs centre.resultServerOperator');

    // This installation's app would ask this installation's servers, and wait for ever.
    if (!settings.appUrl && !settings.originalLinks) {
      fault('resultServerUrl', 'needs centre.appUrl or centre.originalLinks');
    }
  });

export type CentreSettings = z.output<typeof centreSettings>;
