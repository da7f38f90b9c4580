import { sha } from '../../../protocol/lib/sha.ts';
import type { Centre } from '../context.ts';
import { german } from './de.ts';
import { english } from './en.ts';
import type { Facts, Notice, Texts } from './texts.ts';
import { turkish } from './tr.ts';

export const LANGUAGES = ['de', 'en', 'tr'] as const;

export type Language = (typeof LANGUAGES)[number];

const TEXTS: Record<Language, (facts: Facts) => Texts> = { de: german, en: english, tr: turkish };

/** `version` changes with any word that a tested person is shown. */
export function wordingIn({ operator }: Centre, language: Language): Texts & { version: string } {
  const texts = TEXTS[language]({ operator: operator.name, resultDays: operator.resultDays });

  return { ...texts, version: sha(JSON.stringify([texts.notice, texts.consents])).slice(0, 16) };
}

export function noticeAsText({ title, sections }: Notice): string {
  return [title, ...sections.map(({ heading, text }) => `${heading}\n${text}`)].join('\n\n');
}
