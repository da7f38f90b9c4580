import { z } from 'zod';
import { RAPID_TEST_KINDS } from '#protocol/results/codes.ts';
import { id, instant, language } from '../../0-ground/fields.ts';
import { DISEASES, FINDINGS } from '../../0-ground/findings.ts';
import { MAIL_STATES } from '../../0-ground/mail/tables.ts';
import { person } from '../../0-ground/person.ts';
import { usedKit } from '../../1-setup/kits/use.ts';
import { reason } from '../../1-setup/organisations/setup.ts';
import { site } from '../../1-setup/organisations/sites.ts';
import { APP_CHOICES } from '../../2-record/test-record/tables.ts';
import { DELIVERY_STATES } from '../../3-outlets/delivery/tables.ts';

const result = z.object({
  number: z.int(),
  outcome: z.enum([...FINDINGS, 'withdrawn']),
  reason: z.string().nullable(),
  at: instant,
  delivery: z
    .object({ state: z.enum(DELIVERY_STATES), attempts: z.int(), isFailing: z.boolean() })
    .nullable()
    .describe('Null for a result that does not go to the app.'),
});

export const testSummary = z.object({
  id,
  sampleId: z.string(),
  kind: z.enum(RAPID_TEST_KINDS),
  person: person.pick({ givenName: true, familyName: true, birthDate: true }),
  sampledAt: instant,
  readyAt: instant.describe("When the kit's waiting time is over."),
  usesApp: z.boolean(),
  latest: result.nullable(),
});

export const testProgress = testSummary.extend({
  mail: z.enum(MAIL_STATES).nullable().describe('Of the newest mail with a link to the result.'),
});

const act = z.object({ at: instant, by: z.string().nullable().describe('Null for the person.') });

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
  consent: z.object({
    app: z.enum(APP_CHOICES),
    certificate: z.boolean(),
    byMail: z.boolean(),
    language,
    wording: z.string().nullable(),
    guardian: z.string().nullable(),
    recorded: act,
    withdrawn: act.nullable(),
  }),
});

export type ResultView = z.output<typeof result>;
export type TestSummary = z.output<typeof testSummary>;
export type TestDetails = z.output<typeof testDetails>;
