import { type TextKey, textsIn } from '#platform/base/catalogues.ts';
import type { Wording } from '#protocol/policy/types.ts';

/** The policy format has these three languages, whatever others the app speaks. */
export function wordingOf(key: TextKey<'wallet'>): Wording {
  const text = (language: keyof Wording): string => textsIn(language, 'wallet')(key);

  return { de: text('de'), en: text('en'), tr: text('tr') };
}
