import * as z from 'zod/mini';
import { CERTIFICATE_TYPES } from '../certificates/types.ts';
import { type Condition, type Policy, RENEWAL_ACTIONS } from './types.ts';

const MAX_ENTRIES = 100;
const MAX_CODES = 5000;

function text(maxLength: number): z.ZodMiniString<string> {
  return z.string().check(z.trim(), z.minLength(1), z.maxLength(maxLength));
}

function list<Item>(item: z.ZodMiniType<Item>, max = MAX_ENTRIES): z.ZodMiniType<Item[]> {
  return z.array(item).check(z.minLength(1), z.maxLength(max));
}

function oneOrMore<Item>(item: z.ZodMiniType<Item>, max?: number): z.ZodMiniType<Item | Item[]> {
  return z.union([item, list(item, max)]);
}

function named<Value>(value: z.ZodMiniType<Value>): z.ZodMiniType<Record<string, Value>> {
  return z.record(z.string(), value).check(
    z.refine((entries) => Object.keys(entries).length <= MAX_ENTRIES, {
      error: `must have at most ${MAX_ENTRIES} entries`,
    }),
  );
}

function wording(maxLength: number): z.ZodMiniType<Record<'de' | 'en' | 'tr', string>> {
  return z.strictObject({ de: text(maxLength), en: text(maxLength), tr: text(maxLength) });
}

const name = text(80);

const bounds = z.partial(z.strictObject({ min: z.int(), max: z.int(), below: z.int() })).check(
  z.refine((given) => Object.keys(given).length > 0, { error: 'needs min, max or below' }),
  z.refine(({ min = -Infinity, max = Infinity, below = Infinity }) => min <= max && min < below, {
    error: 'can never hold: min is past its upper bound',
  }),
);

const range = z.union([z.int(), bounds]);

const condition: z.ZodMiniType<Condition> = z.lazy(() => z.union([name, tests]));

const tests = z
  .partial(
    z.strictObject({
      is: oneOrMore(condition),
      any: list(condition),
      not: condition,
      type: oneOrMore(z.enum(CERTIFICATE_TYPES)),
      state: oneOrMore(z.enum(['valid', 'expiring', 'expired', 'invalid', 'blocked', 'revoked'])),
      issuer: oneOrMore(name),
      idContains: oneOrMore(name, MAX_CODES),
      product: oneOrMore(name),
      testType: oneOrMore(name),
      testResult: oneOrMore(name),
      dose: range,
      series: range,
      dosesBeyondSeries: range,
      ageDays: range,
      ageHours: range,
      daysPastExpiry: range,
      earlier: condition,
      holds: condition,
      newestOf: condition,
      replacedBy: condition,
    }),
  )
  .check(z.refine((given) => Object.keys(given).length > 0, { error: 'tests nothing' }));

const texts = { title: wording(120), text: wording(2000) };
const outcome = { id: name, when: z.optional(condition), ...texts };

const accompanying = z.strictObject({
  take: z.enum(['first', 'newest']),
  count: z.int().check(z.minimum(1), z.maximum(5)),
  of: condition,
});

const renewalRule = z.strictObject({
  action: z.enum(RENEWAL_ACTIONS),
  when: condition,
  accompanying: z.optional(list(accompanying, 3)),
  ...texts,
});

/** Strict throughout: a misspelt test that was ignored would admit people whom it should not. */
export const policySchema: z.ZodMiniType<Policy> = z.strictObject({
  format: z.literal(1),
  name,
  codes: named(z.array(name).check(z.maxLength(MAX_CODES))),
  terms: named(condition),
  blocking: z.optional(
    z.array(z.strictObject({ when: condition, text: texts.text })).check(z.maxLength(MAX_ENTRIES)),
  ),
  admission: z.optional(list(z.strictObject({ ...outcome, badge: z.optional(text(6)) }))),
  mostRelevant: list(condition),
  switch: z.optional(
    z.strictObject({
      tests: list(condition),
      testFirst: z.boolean(),
      proofLabel: wording(40),
      testLabel: wording(40),
    }),
  ),
  vaccination: z.optional(list(z.strictObject(outcome))),
  notices: z.optional(z.array(z.strictObject(outcome)).check(z.maxLength(MAX_ENTRIES))),
  renewal: z.optional(z.array(renewalRule).check(z.maxLength(MAX_ENTRIES))),
});
