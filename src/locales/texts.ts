/** Reads catalogues, for servers and browsers alike. `Parts` is the shape of the English ones. */

import { createInstance, type i18n } from 'i18next';
import type { Language } from './languages.ts';

type Leaf = string | string[];

/** The dotted paths in `Tree` that end at a `Wanted`. */
type Paths<Tree, Wanted> = {
  [Key in keyof Tree & string]:
    | (Tree[Key] extends Wanted ? Key : never)
    | (Tree[Key] extends Leaf ? never : `${Key}.${Paths<Tree[Key], Wanted>}`);
}[keyof Tree & string];

type At<Tree, Path> = Path extends keyof Tree
  ? Tree[Path]
  : Path extends `${infer Key extends keyof Tree & string}.${infer Rest}`
    ? At<Tree[Key], Rest>
    : never;

type Plain<Key> = Exclude<Key, `${string}_${Intl.LDMLPluralRule}`>;
type Counted<Key> = Key extends `${infer Stem}_other` ? Stem : never;

export type SectionOf<Parts> = Paths<Parts, Record<string, unknown>>;
export type KeyOf<Parts, Name> = Plain<Paths<At<Parts, Name>, string>>;

type CountedKey<Parts, Name> = Counted<Paths<At<Parts, Name>, string>>;

export type Values = Record<string, string | number>;

export interface TextsOf<Parts, Name> {
  (key: KeyOf<Parts, Name>, values?: Values): string;
  (key: KeyOf<Parts, Name> | CountedKey<Parts, Name>, values: Values & { count: number }): string;

  /** The texts of an array, such as the points of a consent. */
  list(key: Paths<At<Parts, Name>, string[]>, values?: Values): string[];

  /** For a key that comes from outside, such as a server's error code. */
  has(key: string): key is KeyOf<Parts, Name> & string;
}

export function sectionOf<Parts, Name extends string>(
  translator: i18n,
  section: Name,
): TextsOf<Parts, Name> {
  const [ns = section, ...groups] = section.split('.');
  const pathTo = (key: string): string => [...groups, key].join('.');
  const entryAt = (key: string): unknown =>
    translator.getResource(translator.language, ns, pathTo(key));

  // Under `replace`, no value can pass for an option. Without `nest`, none can call for a text.
  function text(key: string, values: Values = {}): string {
    const count = typeof values.count === 'number' ? values.count : undefined;

    return translator.t(pathTo(key), {
      ns,
      nsSeparator: false,
      count,
      replace: values,
      nest: false,
    });
  }

  function list(key: string, values?: Values): string[] {
    const entries = entryAt(key);

    return Array.isArray(entries) ? entries.map((_, index) => text(`${key}.${index}`, values)) : [];
  }

  function has(key: string): key is KeyOf<Parts, Name> & string {
    return typeof entryAt(key) === 'string';
  }

  return Object.assign(text, { list, has });
}

export function newTranslator(
  language: Language,
  parts: Record<string, object>,
  onGap: (gap: Error) => void,
  wrapValue?: (value: string) => string,
): i18n {
  const translator = createInstance({
    lng: language,
    fallbackLng: false,
    resources: { [language]: parts },
    initAsync: false,

    // Whoever shows a text escapes it.
    interpolation: { escapeValue: wrapValue !== undefined, escape: wrapValue },

    missingInterpolationHandler(_text: string, [placeholder]: string[]) {
      onGap(new Error(`No value for ${placeholder} in "${language}".`));
    },
    parseMissingKeyHandler(key) {
      onGap(new Error(`No text for ${key} in "${language}".`));

      return key;
    },
  });

  translator.init();

  return translator;
}
