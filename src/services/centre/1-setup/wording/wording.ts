import type { Language } from '#locales/languages.ts';
import { sha } from '#protocol/lib/sha.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { builtInTexts } from './built-in.ts';
import { responsibleFor, withDuties } from './duties.ts';
import type { Notice, Texts } from './texts.ts';

/** `version` changes with any word that a tested person is shown. */
export type Wording = Texts & { version: string };

/** The built-in wording, which names no organisation. */
export function wordingIn({ operator }: Centre, language: Language): Wording {
  return withVersion(withDuties(builtInTexts(language, operator), language));
}

/** The wording in force at an organisation: its own, or else the built-in one. */
export async function wordingOf(
  centre: Centre,
  db: Db,
  organisationId: string,
  language: Language,
): Promise<Wording> {
  const newest = await db
    .selectFrom('wording_versions')
    .select('texts')
    .where('organisation_id', '=', organisationId)
    .where('language', '=', language)
    .orderBy('number', 'desc')
    .limit(1)
    .executeTakeFirst();

  const texts = newest?.texts ? JSON.parse(newest.texts) : builtInTexts(language, centre.operator);

  return withVersion(withDuties(texts, language, await responsibleFor(db, organisationId)));
}

export function noticeAsText({ title, sections }: Notice): string {
  const parts = sections.map(({ heading, text }) => `${heading}\n${text}`.trim());

  return [title, ...parts].join('\n\n');
}

function withVersion(texts: Texts): Wording {
  return { ...texts, version: sha(JSON.stringify([texts.notice, texts.consents])).slice(0, 16) };
}
