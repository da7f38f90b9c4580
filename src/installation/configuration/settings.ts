import { z } from 'zod';
import { LOG_LEVELS } from '#platform/base/log.ts';
import { catalogueOf } from '#platform/settings/catalogue.ts';
import {
  baseUrl,
  file,
  flag,
  hostNames,
  oneOf,
  origin,
  postgresUrl,
  secret,
  text,
  wholeNumber,
} from '#platform/settings/kinds.ts';
import { centreSettings } from '#services/centre/0-ground/settings.ts';
import { certificatesSettings } from '#services/certificates/ground/settings.ts';
import { gatewaySettings } from '#services/gateway/ground/settings.ts';
import { hotlineSettings } from '#services/hotline/settings.ts';
import { policySettings } from '#services/policy/settings.ts';
import { reissuingSettings } from '#services/reissuing/settings.ts';
import { resultsSettings } from '#services/results/settings.ts';
import { validationSettings } from '#services/validation/settings.ts';
import { verificationSettings } from '#services/verification/settings.ts';
import { federationSettings } from '#services/warnings/federation/settings.ts';
import { warningsSettings } from '#services/warnings/ground/settings.ts';

const SERVICES = {
  centre: centreSettings,
  results: resultsSettings,
  verification: verificationSettings,
  certificates: certificatesSettings,
  policy: policySettings,
  validation: validationSettings,
  warnings: warningsSettings,
  hotline: hotlineSettings,
  federation: federationSettings,
  gateway: gatewaySettings,
};

export type ServiceName = keyof typeof SERVICES;

export const SERVICE_NAMES = Object.keys(SERVICES) as ServiceName[];

const internalUrl = baseUrl(/^https$/, 'must be an https URL').optional();

export const settingsSchema = z
  .object({
    host: text(255).default('127.0.0.1').describe('The address to listen on.'),
    port: wholeNumber(0, 65_530)
      .default(7400)
      .describe('The first of six ports. 0 takes free ones.'),
    monitorHost: text(255)
      .default('127.0.0.1')
      .describe('The address of the port for health and metrics.'),
    demo: flag.default(false).describe('Makes an unused installation one for training, for good.'),
    database: secret(
      postgresUrl,
      'A PostgreSQL URL, in which each service gets a schema. Default: SQLite.',
    ),
    portalUrl: origin.optional().describe('Where staff find the portal, if behind a proxy.'),
    publicUrl: origin.optional().describe('Where phones find the app, if behind a proxy.'),
    tlsNames: hostNames
      .optional()
      .describe(
        "Further names or addresses for the own authority's certificates, separated by commas.",
      ),
    logLevel: oneOf(LOG_LEVELS)
      .default('info')
      .describe(`One of ${LOG_LEVELS.join(', ')}.`),
    operator: z.object({
      name: text(200)
        .default('Befund')
        .describe('Who runs the servers. The app and the privacy notice name them.'),
      contact: text(500).optional().describe('How to reach them. The app shows it.'),
      address: text(500).optional().describe("Their postal address, for the app's imprint."),
      representative: text(500).optional().describe('Who represents them in law.'),
      register: text(500).optional().describe('Their register, and their number in it.'),
      vatId: text(50).optional().describe('Their VAT identification number.'),
      supervisor: text(500).optional().describe('The authority that licenses or oversees them.'),
      privacyOfficer: text(500).optional().describe('How to reach their data protection officer.'),
      privacyAuthority: text(500)
        .optional()
        .describe('The data protection authority that takes complaints about them.'),
      processors: text(1000)
        .optional()
        .describe('Who handles data for them, such as a hosting firm, and in which country.'),
      legalBasis: text(1000)
        .optional()
        .describe("A legal basis besides consent, which the app's privacy notice adds."),
    }),
    https: z.object({
      cert: file('The certificate chain (PEM) for portal and app. Default: they speak plain HTTP.'),
      key: file('Its key (PEM), unless it is in the same file.'),
      trial: flag
        .default(false)
        .describe("Whether they use the installation's own authority instead."),
    }),
    remote: z.object({
      results: internalUrl.describe('The internal port of a result server in another process.'),
      verification: internalUrl.describe('The same for a verification server.'),
      credentials: file('The folder with what "befund service add" wrote. Default: keys/remote.'),
    }),
    ...SERVICES,
    reissuing: reissuingSettings,
  })
  .refine((settings) => !(settings.demo && settings.centre.resultServerUrl), {
    path: ['demo'],
    error:
      "cannot be used with centre.resultServerUrl: training results would reach another operator's server",
  })
  .refine(({ https }) => https.cert || !https.key, {
    path: ['https', 'cert'],
    error: 'is needed with https.key',
  });

export type Settings = z.output<typeof settingsSchema>;

export const CATALOGUE = catalogueOf(settingsSchema);

/** A service's PostgreSQL URL, if it has one. */
export function databaseOf(settings: Settings, service: ServiceName): string | undefined {
  return settings[service].database ?? settings.database;
}
