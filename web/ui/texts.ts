import type { i18n } from 'i18next';
import { useMemo } from 'react';
import type ui from '#locales/en/ui.json';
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

/** A part, or a group of keys in it: `hotline`, `app.door`, `app.tests.consent`. */
export type Section = Paths<Parts, Record<string, unknown>>;

/** The keys of a section's texts that have no plural forms. */
export type TextKey<Name extends Section> = Plain<Paths<At<Parts, Name>, string>>;

type CountedKey<Name extends Section> = Counted<Paths<At<Parts, Name>, string>>;

type Values = Record<string, string | number>;

export interface Texts<Name extends Section> {
  (key: TextKey<Name>, values?: Values): string;
  (key: TextKey<Name> | CountedKey<Name>, values: Values & { count: number }): string;

  /** The texts of an array, such as the points of a consent. */
  list(key: Paths<At<Parts, Name>, string[]>, values?: Values): string[];

  /** For a key that comes from outside, such as a server's error code. */
  has(key: string): key is TextKey<Name> & string;
}

export function useTexts<Name extends Section>(section: Name): Texts<Name> {
  const { translator } = useLanguage();

  return useMemo(() => textsOf(translator, section), [translator, section]);
}

export function textsOf<Name extends Section>(translator: i18n, section: Name): Texts<Name> {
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

  function has(key: string): key is TextKey<Name> & string {
    return typeof entryAt(key) === 'string';
  }

  return Object.assign(text, { list, has });
}
