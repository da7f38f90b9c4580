import { z } from 'zod';
import type { Language } from '#locales/languages.ts';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { instant, toInstant } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { namesOf } from '../staff/accounts.ts';
import { texts } from './texts.ts';

/** A change a week for ten years. */
const MAX_VERSIONS = 500;

export const newVersion = z.object({
  follows: z.int().min(0).describe('The number of the version that was edited, or 0.'),
  texts: texts.nullable().describe('Null returns to the built-in wording.'),
});

export const version = z.object({
  number: z.int(),
  at: instant,
  by: z.string(),
  texts: texts.nullable().describe('Null for a return to the built-in wording.'),
});

/** The newest first, which is the one in force. */
export async function versionsOf(
  centre: Centre,
  { organisationId }: Actor,
  language: Language,
): Promise<z.output<typeof version>[]> {
  const names = await namesOf(centre, centre.db.read, organisationId);
  const rows = await centre.db.read
    .selectFrom('wording_versions')
    .selectAll()
    .where('organisation_id', '=', organisationId)
    .where('language', '=', language)
    .orderBy('number', 'desc')
    .execute();

  return rows.map((row) => ({
    number: row.number,
    at: toInstant(row.created_at),
    by: names.get(row.staff_id) ?? '',
    texts: row.texts && JSON.parse(row.texts),
  }));
}

/** A consent keeps the words that it was given to, so a new version changes none of them (C4). */
export function addVersion(
  centre: Centre,
  actor: Actor,
  language: Language,
  { follows, texts }: z.output<typeof newVersion>,
): Promise<number> {
  return change(centre, actor, async ({ tx, record }) => {
    const { count } = await tx
      .selectFrom('wording_versions')
      .select((rows) => rows.fn.countAll<number>().as('count'))
      .where('organisation_id', '=', actor.organisationId)
      .where('language', '=', language)
      .executeTakeFirstOrThrow();

    if (follows !== count) {
      throw new HttpError(409, 'newer-wording', 'Someone has saved a newer version meanwhile.');
    }

    if (count >= MAX_VERSIONS) {
      throw new HttpError(409, 'too-many-versions', `A language has ${MAX_VERSIONS} versions.`);
    }

    await tx
      .insertInto('wording_versions')
      .values({
        organisation_id: actor.organisationId,
        language,
        number: count + 1,
        texts: texts && JSON.stringify(texts),
        staff_id: actor.id,
        created_at: centre.clock.now().getTime(),
      })
      .execute();

    await record({ action: 'wording-changed', fields: [language] });
    return count + 1;
  });
}
