import { z } from 'zod';
import { baseUrl, file, flag, secret, text, wholeNumber } from '#platform/settings/kinds.ts';
import { storeSettings } from '#platform/store.ts';

const EUROPE =
  'AT,BE,BG,CH,CY,CZ,DE,DK,EE,ES,FI,FR,GR,HR,HU,IE,IS,IT,LI,LT,LU,LV,MT,NL,NO,PL,PT,RO,SE,SI,SK';

export const certificatesSettings = z
  .object({
    ...storeSettings,
    country: z
      .string()
      .regex(/^[A-Z]{2}$/, { error: 'must be two capital letters' })
      .default('DE')
      .describe('The country in certificate ids, and whose rules "befund cert check" applies.'),
    countries: z
      .string()
      .regex(/^[A-Z]{2}(, ?[A-Z]{2})*$/, { error: 'must be country codes, separated by commas' })
      .optional()
      .describe('What apps offer to check for, beside those with rules. Default: EU, EEA and CH.'),
    deliveryDays: wholeNumber(1, 21)
      .default(4)
      .describe('Days that a request waits for its centre, and a certificate for its phone.'),
    revocationDays: wholeNumber(3, 3650)
      .default(365)
      .describe('Days that a revocation is published if the centre did not state the expiry.'),
    signerUrl: baseUrl(/^https$/, 'must be an https URL')
      .optional()
      .describe('An outside signer, instead of the built-in one.'),
    signerCertificate: file("The outside signer's document signer certificate (PEM)."),
    signerClient: file('The client certificate and its key (PEM) for the outside signer.'),
    signerCa: file("Who vouches for the outside signer's host. Default: the public authorities."),
    signerToken: secret(text(4096), 'A bearer token for the outside signer.'),
    offerSigner: flag
      .default(false)
      .describe('Whether services admitted with "befund internal add" can have hashes signed.'),
  })
  .refine(
    ({ signerUrl, signerCertificate, signerClient }) =>
      !signerUrl || (signerCertificate && signerClient),
    {
      path: ['signerUrl'],
      error: 'needs certificates.signerCertificate and certificates.signerClient',
    },
  );

export type CertificatesSettings = z.output<typeof certificatesSettings>;

export function countriesOf({ countries = EUROPE, country }: CertificatesSettings): string[] {
  return [country, ...countries.split(/, ?/)];
}
