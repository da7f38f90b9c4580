import { readFileSync } from 'node:fs';
import type { i18n } from 'i18next';
import type centre from '#locales/en/centre.json';
import type office from '#locales/en/office.json';
import type wallet from '#locales/en/wallet.json';
import type { Language } from '#locales/languages.ts';
import {
  type KeyOf,
  newTranslator,
  type SectionOf,
  sectionOf,
  type TextsOf,
} from '#locales/texts.ts';

/** The same from `src` and from `dist`. */
const FOLDER = new URL('../../locales/', import.meta.url);

interface Parts {
  /** What the centre tells tested people. */
  centre: typeof centre;

  /** Its papers, files and mails to staff, in German and English only. */
  office: typeof office;
  wallet: typeof wallet;
}

export type Section = SectionOf<Parts>;
export type Texts<Name extends Section> = TextsOf<Parts, Name>;
export type TextKey<Name extends Section> = KeyOf<Parts, Name>;

const translators = new Map<string, i18n>();

/** A part is read when it is first needed. A gap throws, so that no half text leaves the server. */
export function textsIn<Name extends Section>(language: Language, section: Name): Texts<Name> {
  const [part = section] = section.split('.');
  const file = `${language}/${part}.json`;

  const translator = translators.get(file) ?? load(language, part, file);
  translators.set(file, translator);

  return sectionOf<Parts, Name>(translator, section);
}

function load(language: Language, part: string, file: string): i18n {
  const texts = JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8'));

  return newTranslator(language, { [part]: texts }, (gap) => {
    throw gap;
  });
}
