import { z } from 'zod';
import { baseUrl, file, secret, text, wholeNumber } from '#platform/settings/kinds.ts';
import { storeSettings } from '#platform/store.ts';

/** The European Economic Area and Switzerland. */
const NEIGHBOURS =
  'AT,BE,BG,CH,CY,CZ,DE,DK,EE,ES,FI,FR,GR,HR,HU,IE,IS,IT,LI,LT,LU,LV,MT,NL,NO,PL,PT,RO,SE,SI,SK';

const country = z.string().regex(/^[A-Z]{2}$/, { error: 'must be a country code such as DE' });

const countries = z.string().regex(/^\s*[A-Z]{2}(\s*,\s*[A-Z]{2}){0,59}\s*$/, {
  error: 'must be up to 60 country codes such as DE, separated by commas',
});

export const warningsSettings = z
  .object({
    ...storeSettings,
    country: country.default('DE').describe('The home country.'),
    countries: countries
      .optional()
      .describe(
        'The countries that keys may name as visited, separated by commas. ' +
          'Default: the European Economic Area and Switzerland.',
      ),
    deleteAfterDays: wholeNumber(3, 30)
      .default(14)
      .describe('Days until exposure keys, check-ins and their packages are deleted.'),
    minimumKeys: wholeNumber(1, 100_000)
      .default(140)
      .describe(
        "Keys wait until this many can be published together, so that none is one person's.",
      ),
    keyMultiplier: wholeNumber(1, 25)
      .default(1)
      .describe('Each key is stored with this many less one random keys that look like it.'),
    riskSettings: file('A JSON file with the risk settings that differ from the defaults.'),
    keyId: text(100).default('262').describe('The key id that signatures name.'),
    bundleId: text(200).default('de.rki.coronawarnapp').describe('The app that signatures name.'),
    bucketUrl: baseUrl(/^https?$/, 'must be an http(s) URL')
      .optional()
      .describe('An S3-compatible bucket that gets a copy of every published file.'),
    bucketRegion: text(100).default('us-east-1').describe("The bucket's region."),
    bucketKeyId: text(200).optional().describe('The access key id for the bucket.'),
    bucketSecret: secret(text(500), 'The secret access key for the bucket.'),
  })
  .refine((settings) => !settings.bucketUrl || settings.bucketKeyId, {
    path: ['bucketKeyId'],
    error: 'is needed with warnings.bucketUrl',
  });

export type WarningsSettings = z.output<typeof warningsSettings>;

/** The home country is always among them. */
export function countriesOf({ country, countries = NEIGHBOURS }: WarningsSettings): string[] {
  return [...new Set([country, ...countries.split(',').map((code) => code.trim())])].sort();
}
