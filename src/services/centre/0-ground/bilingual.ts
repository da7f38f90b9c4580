/** Papers and mails to staff are in German and English at once: nobody knows who will read them. */

import type { Values } from '#locales/texts.ts';
import { type TextKey, textsIn } from '#platform/base/catalogues.ts';

export const OFFICE_LANGUAGES = ['de', 'en'] as const;

export function inBoth(key: TextKey<'office'>, values?: Values): string[] {
  return OFFICE_LANGUAGES.map((language) => textsIn(language, 'office')(key, values));
}

/** On one line. */
export function both(key: TextKey<'office'>): string {
  return inBoth(key).join(' · ');
}

/** For the health office, and for the titles of documents. */
export function german(key: TextKey<'office'>, values?: Values): string {
  return textsIn('de', 'office')(key, values);
}
