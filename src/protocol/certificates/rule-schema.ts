import * as z from 'zod/mini';
import type { Rule } from './rules.ts';

const oneOf = (...words: string[]): z.ZodMiniString =>
  z
    .string()
    .check(z.regex(new RegExp(`^(${words.join('|')})$`, 'i'), `must be ${words.join(', ')}`));

const text = z.string('must be text');
const version = text.check(z.regex(/^\d{1,9}\.\d{1,9}\.\d{1,9}$/, 'must be like 1.0.0'));
const instant = z.iso.datetime({ offset: true, error: 'must be like 2021-07-01T00:00:00Z' });

export const ruleSchema: z.ZodMiniType<Rule> = z.object({
  Identifier: text.check(z.regex(/^[\w-]{1,64}$/, 'must be like GR-DE-0001')),
  Type: oneOf('Acceptance', 'Invalidation', 'BoosterNotification'),
  Country: text.check(z.regex(/^[A-Z]{2}$/, 'must be two capital letters')),
  Region: z.pipe(
    z.nullish(text),
    z.transform((region) => region ?? undefined),
  ),
  Version: version,
  SchemaVersion: version,
  Engine: text,
  EngineVersion: version,
  CertificateType: oneOf('General', 'Vaccination', 'Test', 'Recovery'),
  Description: z.array(z.object({ lang: text, desc: text }), 'must be a list of texts'),
  ValidFrom: instant,
  ValidTo: instant,
  AffectedFields: z.array(text, 'must be a list of fields'),
  Logic: z.unknown(),
});
