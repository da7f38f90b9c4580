import type { i18n } from 'i18next';
import { useMemo } from 'react';
import type ui from '#locales/en/ui.json';
import { type KeyOf, type SectionOf, sectionOf, type TextsOf } from '#locales/texts.ts';
import { useLanguage } from './language.tsx';

/**
 * The English catalogues, from which the compiler knows the keys. A program adds its own:
 *
 *     declare module '#ui/texts.ts' {
 *       interface Parts { hotline: typeof hotline }
 *     }
 */
export interface Parts {
  ui: typeof ui;
}

/** A part, or a group of keys in it: `hotline`, `app.door`, `app.tests.consent`. */
export type Section = SectionOf<Parts>;

/** The keys of a section's texts that have no plural forms. */
export type TextKey<Name extends Section> = KeyOf<Parts, Name>;
export type Texts<Name extends Section> = TextsOf<Parts, Name>;

export function useTexts<Name extends Section>(section: Name): Texts<Name> {
  const { translator } = useLanguage();

  return useMemo(() => textsOf(translator, section), [translator, section]);
}

export function textsOf<Name extends Section>(translator: i18n, section: Name): Texts<Name> {
  return sectionOf<Parts, Name>(translator, section);
}
