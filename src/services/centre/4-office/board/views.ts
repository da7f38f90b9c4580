import { z } from 'zod';
import { OUTCOMES, RAPID_TEST_KINDS } from '#protocol/results/codes.ts';
import { id, instant, language } from '../../0-ground/fields.ts';
import { DISEASES, FINDINGS } from '../../0-ground/findings.ts';
import { MAIL_STATES } from '../../0-ground/mail/tables.ts';
import { person } from '../../0-ground/person.ts';
import { usedKit } from '../../1-setup/kits/use.ts';
import { reason, reasonId } from '../../1-setup/organisations/setup.ts';
import { site } from '../../1-setup/organisations/sites.ts';
import { APP_CHOICES } from '../../2-record/test-record/tables.ts';
import { WAY_NAMES, WAY_STATES } from '../../2-record/test-record/ways.ts';
import { DELIVERY_STATES } from '../../3-outlets/delivery/tables.ts';

const result = z.object({
  number: z.int(),
  outcome: z.enum([...FINDINGS, 'withdrawn']),
  reason: z.string().nullable(),
  at: instant,
  delivery: z
    .object({ state: z.enum(DELIVERY_STATES), attempts: z.int(), isFailing: z.boolean() })
    .nullable()
    .describe(
      'Its upload, which is not yet its arrival. Null for a result that does not go to the app.',
    ),
});

const reach = z.object({
  isReached: z.boolean().describe('Whether the person has the standing result.'),
  ways: z
    .array(z.object({ way: z.enum(WAY_NAMES), state: z.enum(WAY_STATES) }))
    .describe('Those that it takes. `sent` is uploaded, mailed or printed, and not yet taken.'),
  onServer: z
    .enum(OUTCOMES)
    .nullable()
    .describe('What the result server holds instead, with `differs`. `redeemed` is an ended code.'),
});

export const testSummary = z.object({
  id,
  sampleId: z.string(),
  kind: z.enum(RAPID_TEST_KINDS),
  person: person.pick({ givenName: true, familyName: true, birthDate: true }),
  sampledAt: instant,
  readyAt: instant.describe("When the kit's waiting time is over."),
  readBy: instant.describe('After this, the cassette may show a line that means nothing.'),
  isCancelled: z.boolean(),
  usesApp: z.boolean(),
  latest: result.nullable(),
  reach,
});

export const testProgress = testSummary.extend({
  mail: z.enum(MAIL_STATES).nullable().describe('Of the newest mail with a link to the result.'),
});

const act = z.object({ at: instant, by: z.string().nullable().describe('Null for the person.') });

const consent = z.object({
  app: z.enum(APP_CHOICES),
  certificate: z.boolean(),
  byMail: z.boolean(),
  language,
  wording: z.string().nullable(),
  guardian: z.string().nullable(),
  recorded: act,
  withdrawn: act.nullable(),
});

export const testDetails = testProgress.extend({
  barcode: z.string().nullable(),
  kit: usedKit.nullable(),
  reason: reason.shape.name.nullable(),
  disease: z.enum(DISEASES),
  site,
  person,
  link: z.string().nullable().describe('For the desk only, which hands it to the person.'),
  isLinkReplaced: z.boolean().describe('The person may hold an earlier link, which is void.'),
  results: z.array(result.extend({ by: z.string() })),
  codeNumber: z.int().describe('How many codes it had before this one.'),
  reasonId,
  amendments: z
    .array(
      act.extend({
        fields: z.array(z.string()).describe('Empty for the cancellation.'),
        reason: z.string(),
      }),
    )
    .describe('What was put right about the test, and why.'),
  consent,
  earlierConsents: z.array(consent).describe('The oldest first.'),
});

export type ResultView = z.output<typeof result>;
export type Reach = z.output<typeof reach>;
export type TestSummary = z.output<typeof testSummary>;
export type TestDetails = z.output<typeof testDetails>;
