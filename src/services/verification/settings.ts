import { z } from 'zod';
import { file, flag, wholeNumber } from '#platform/settings/kinds.ts';
import { storeSettings } from '#platform/store.ts';

export const verificationSettings = z
  .object({
    ...storeSettings,
    deleteAfterDays: wholeNumber(3, 3650)
      .default(21)
      .describe('Days until registrations, TANs and teleTANs are deleted.'),
    tanDays: wholeNumber(1, 3650).default(14).describe('Days for which a TAN is valid.'),
    teleTanMinutes: wholeNumber(5, 1440)
      .default(60)
      .describe('Minutes for which a teleTAN for a test is valid.'),
    eventTeleTanHours: wholeNumber(1, 72)
      .default(48)
      .describe('Hours for which a teleTAN for an event is valid.'),
    teleTansPerHour: wholeNumber(1, 1_000_000)
      .default(1000)
      .describe('How many teleTANs all callers together get in any hour.'),
    hotlineKey: file(
      'The RSA public key or certificate (PEM) that signs the JWTs of hotline staff. ' +
        'Without it, the internal route issues no teleTAN.',
    ),
    checkBirthDate: flag
      .default(true)
      .describe("Whether an app is refused a lab result that its birth-date key doesn't match."),
  })
  .refine((settings) => settings.tanDays <= settings.deleteAfterDays, {
    path: ['tanDays'],
    error: 'must not be above verification.deleteAfterDays',
  });

export type VerificationSettings = z.output<typeof verificationSettings>;
