import * as z from 'zod/mini';
import { CertificateError, type HealthCertificate, type TypedEntry } from './types.ts';

export const MAX_FIELD_LENGTH = 80;

const text = z.string().check(z.trim());

/** JSON Schema counts code points, not UTF-16 units. */
const shortText = text.check(
  z.refine((value) => value.length <= MAX_FIELD_LENGTH || fitsAsCodePoints(value)),
);

const day = text.check(z.regex(/^(19|20)\d\d-\d\d-\d\d/));
const instant = text.check(
  z.regex(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d(:?\d\d)?)$/),
);
const dose = z.int().check(z.minimum(1));

const entry = { tg: text, co: text.check(z.regex(/[A-Z]/)), is: shortText, ci: shortText };

const vaccination = z.object({
  ...entry,
  vp: text,
  mp: text,
  ma: text,
  dn: dose,
  sd: dose,
  dt: day,
});
const recovery = z.object({ ...entry, fr: day, df: day, du: day });
const test = z.object({
  ...entry,
  tt: text,
  sc: instant,
  tr: text,
  nm: z.optional(shortText),
  ma: z.optional(text),
  tc: z.optional(shortText),
});

const name = z.optional(shortText);

/** The EU's schema 1.3.3, relaxed where certificates that states really issued depart from it. */
const schema = z.object({
  ver: text.check(z.regex(/^\d{1,9}\.\d{1,9}\.\d{1,9}$/)),
  nam: z
    .object({ fn: name, gn: name, fnt: name, gnt: name })
    .check(z.refine(({ fnt, gnt }) => fnt !== undefined || gnt !== undefined)),
  dob: text,
  v: z.optional(z.array(vaccination)),
  t: z.optional(z.array(test)),
  r: z.optional(z.array(recovery)),
});

type Parsed = TypedEntry & { hcert: HealthCertificate };

/** Trims every text and checks the schema. Gives the error without throwing it. */
export function parseHealthCertificate(content: object): Parsed | CertificateError {
  const { data, error } = schema.safeParse(content);

  if (!data) {
    const field = error.issues[0]?.path.join('.');
    return new CertificateError('schema', `The certificate's "${field}" is missing or malformed.`);
  }

  const { v = [], t = [], r = [], ...holder } = data;
  const [only, ...others] = [
    ...v.map((entry): Parsed => ({ type: 'vaccination', entry, hcert: { ...holder, v: [entry] } })),
    ...t.map((entry): Parsed => ({ type: 'test', entry, hcert: { ...holder, t: [entry] } })),
    ...r.map((entry): Parsed => ({ type: 'recovery', entry, hcert: { ...holder, r: [entry] } })),
  ];

  return only && others.length === 0
    ? only
    : new CertificateError('schema', 'A certificate holds one test, vaccination or recovery.');
}

function fitsAsCodePoints(value: string): boolean {
  return value.length <= 2 * MAX_FIELD_LENGTH && [...value].length <= MAX_FIELD_LENGTH;
}
