import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import { sha } from '#protocol/lib/sha.ts';
import { AGE_OF_CONSENT } from '#protocol/lib/time.ts';
import type { RapidTestKind } from '#protocol/results/codes.ts';
import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import { language, line } from '../../0-ground/fields.ts';
import type { Person } from '../../0-ground/person.ts';
import { earnsCertificate } from '../../1-setup/kits/certificates.ts';
import type { UsedKit } from '../../1-setup/kits/use.ts';
import { noticeAsText, wordingOf } from '../../1-setup/wording/wording.ts';
import { APP_CHOICES, type Consent } from './tables.ts';

/** `app` has no default, and the others are off: the person chooses, unprompted (C3). */
export const givenConsent = z
  .object({
    app: z.enum(APP_CHOICES),
    certificate: z.boolean().default(false).describe('The EU certificate. It needs the app.'),
    byMail: z.boolean().default(false).describe('A mail with a link to the result.'),
    language,
    wordingVersion: z.string().max(64).describe('Of the wording that was shown.'),
    noticeHandedOver: z.literal(true, { error: 'must be confirmed' }),
    guardian: line(160).optional().describe('Who consents for a person under 16.'),
  })
  .refine(({ app, certificate }) => !(certificate && app === 'none'), {
    path: ['certificate'],
    error: 'needs the app',
  });

export type GivenConsent = z.output<typeof givenConsent>;

interface Circumstances {
  organisationId: string;

  /** Who attests it, or null when the person consents online, in their own words. */
  staffId: string | null;
  age: number;
}

/** The record of a choice, which names the very words that it was given to (C4). */
export async function consentFrom(
  centre: Centre,
  tx: Db,
  { organisationId, staffId, age }: Circumstances,
  { app, certificate, byMail, language, wordingVersion, guardian }: GivenConsent,
): Promise<Consent> {
  const { version, consents, notice } = await wordingOf(centre, tx, organisationId, language);

  if (wordingVersion !== version) {
    throw new HttpError(409, 'wording-changed', 'The consent wording has changed. Show it again.');
  }

  if (age < AGE_OF_CONSENT && !guardian) {
    throw new HttpError(400, 'guardian-needed', 'Under 16, a guardian must consent.', [
      'consent.guardian',
    ]);
  }

  const agreed = [
    ...(app === 'none' ? [] : [consents[app]]),
    ...(certificate ? [consents.certificate] : []),
  ];
  const words = agreed.map((texts) => (staffId ? texts.attested : texts.firstPerson)).join('\n\n');

  return {
    app,
    certificate,
    byMail,
    language,
    wordingHash: words ? await keepWording(tx, words) : null,
    noticeHash: await keepWording(tx, noticeAsText(notice)),
    guardian: age < AGE_OF_CONSENT ? (guardian ?? null) : null,
    recordedAt: centre.clock.now().getTime(),
    recordedBy: staffId,
    withdrawn: null,
  };
}

export function wantsMail({ byMail, withdrawn }: Consent): boolean {
  return byMail && !withdrawn;
}

/** Refuses a consent that cannot be carried out for this person and kit. */
export function requireFeasible(
  { byMail, certificate }: Consent,
  { person, kind, kit }: { person: Person; kind: RapidTestKind; kit: UsedKit | null | undefined },
): void {
  if (byMail && !person.email) {
    throw new HttpError(400, 'email-needed', 'A mail needs an address.', ['person.email']);
  }

  if (certificate && !earnsCertificate(kind, kit)) {
    throw new HttpError(400, 'kit-not-listed', 'An EU certificate needs a listed kit.', [
      'kit.code',
    ]);
  }
}

export async function storeConsent(
  { keyring }: Centre,
  tx: Db,
  testId: string,
  consent: Consent,
): Promise<void> {
  const sealed = keyring.sealJson(placeOf('consents', testId), consent, 512);

  await tx
    .insertInto('consents')
    .values({ test_id: testId, sealed })
    .onConflict((conflict) => conflict.column('test_id').doUpdateSet({ sealed }))
    .execute();
}

export async function consentOf({ keyring }: Centre, db: Db, testId: string): Promise<Consent> {
  const { sealed } = await db
    .selectFrom('consents')
    .select('sealed')
    .where('test_id', '=', testId)
    .executeTakeFirstOrThrow();

  return keyring.openJson(placeOf('consents', testId), sealed);
}

export async function wordingText(db: Db, hash: string): Promise<string> {
  const wording = db.selectFrom('wordings').select('text').where('hash', '=', hash);

  return (await wording.executeTakeFirstOrThrow()).text;
}

async function keepWording(tx: Db, text: string): Promise<string> {
  const hash = sha(text);

  await tx
    .insertInto('wordings')
    .values({ hash, text })
    .onConflict((conflict) => conflict.doNothing())
    .execute();

  return hash;
}
