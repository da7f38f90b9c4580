/** What a backup holds. A record needs the fields that screens rely on, and keeps any others. */

import * as z from 'zod/mini';
import { readCertificate } from '#protocol/certificates/read.ts';
import { readEventCode } from '#protocol/check-ins/index.ts';
import { isPlainDate } from '#protocol/lib/time.ts';
import { OUTCOMES, TEST_KINDS } from '#protocol/results/codes.ts';
import { BackupError } from './file.ts';

const text = z.string();
const day = text.check(z.refine(isPlainDate));
const moment = z.number().check(z.gte(0), z.lte(Date.UTC(9999, 0)));
const kind = z.enum(TEST_KINDS);

const record = <Shape extends z.core.$ZodLooseShape>(shape: Shape) =>
  z.looseObject({ id: text, ...shape });

/** A text that `read` takes without throwing. */
const readBy = (read: (text: string) => unknown) => text.check(z.refine((it) => Boolean(read(it))));

const test = record({
  kind,
  token: text,
  fingerprint: text,
  person: z.nullable(z.looseObject({ givenName: text, familyName: text, birthDate: day })),
  familyMember: z.optional(text),
  testedAt: z.nullable(moment),
  registeredAt: moment,
  outcome: z.enum(OUTCOMES),
  wasRevised: z.boolean(),
  certificate: z.optional(z.looseObject({ step: text, id: z.optional(text) })),
});

const certificate = record({ text: readBy(readCertificate), addedAt: moment });

const RECORDS = {
  tests: test,
  certificates: certificate,
  bin: record({ removedAt: moment, test: z.optional(test), certificate: z.optional(certificate) }),
  registrations: record({ fingerprint: text }),
  profiles: record({
    profile: z.looseObject({ givenName: text, familyName: text, birthDate: z.nullable(text) }),
    createdAt: moment,
    changedAt: moment,
  }),
  owner: record({ holder: z.looseObject({ nam: z.looseObject({}), dob: text }) }),
  'read-notices': record({ notice: text }),
  'check-ins': record({
    locationId: text.check(z.regex(/^([0-9a-f]{2})+$/i)),
    description: text,
    address: text,
    start: moment,
    end: moment,
    warnings: z.array(z.looseObject({})),
  }),
  events: record({ link: readBy(readEventCode), createdAt: moment }),
  'warning-permits': record({ source: text, createdAt: moment }),
  'diary-contacts': record({ kind: z.enum(['person', 'place']), name: text }),
  'diary-entries': record({ day, contactId: text, circumstances: z.array(text), note: text }),
  'diary-tests': record({ kind, outcome: z.enum(['negative', 'positive']), testedAt: moment }),
};

export type Name = keyof typeof RECORDS;
export type Collections = { [Key in Name]: z.output<(typeof RECORDS)[Key]>[] };

/** The others hold what a phone downloads or draws for itself, and a file must not set those. */
export const NAMES = Object.keys(RECORDS).filter(isName);

const envelope = z.object({
  createdAt: moment,
  host: text,
  training: z.boolean(),
  collections: z.record(text, z.array(z.unknown())),
});

export type Contents = Omit<z.output<typeof envelope>, 'collections'> & {
  collections: Collections;
};

export function readContents(json: string): Contents {
  try {
    const contents = envelope.parse(JSON.parse(json));

    // To restore the rest would lose these without a word.
    if (!Object.keys(contents.collections).every(isName)) throw new BackupError('newer');

    const checked = NAMES.map((name) => [
      name,
      z.array(RECORDS[name]).parse(contents.collections[name] ?? []),
    ]);

    return { ...contents, collections: Object.fromEntries(checked) };
  } catch (cause) {
    throw cause instanceof BackupError ? cause : new BackupError('damaged', { cause });
  }
}

function isName(name: string): name is Name {
  return Object.hasOwn(RECORDS, name);
}
