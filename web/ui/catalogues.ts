import type { i18n } from 'i18next';
import { directionOf, LANGUAGE_CODES, type Language } from '#locales/languages.ts';
import { newTranslator } from '#locales/texts.ts';

/** Where a page gets its texts. */
export interface Catalogues {
  /** Those in which every part of the page exists. */
  languages: readonly Language[];
  load(language: Language): Promise<i18n>;
}

const CATALOGUE_PATH = /([^/]+)\/([^/]+)\.json$/;

/**
 * `urls` leads from each file `<language>/<part>.json` to its address. It is what
 * `import.meta.glob` gives with `{ query: '?url', import: 'default', eager: true }`.
 */
export function cataloguesAt(
  urls: Record<string, string>,
  read: (url: string) => Promise<object> = fetchCatalogue,
): Catalogues {
  const files = Object.entries(urls).map(([path, url]) => {
    const [, language, part] = CATALOGUE_PATH.exec(path) ?? [];

    return { language, part, url };
  });

  const parts = new Set(files.map(({ part }) => part));
  const filesIn = (language: Language) => files.filter((file) => file.language === language);

  return {
    languages: LANGUAGE_CODES.filter((language) => filesIn(language).length === parts.size),

    async load(language) {
      const reading = filesIn(language).map(async ({ part, url }) => [part, await read(url)]);

      return translatorOf(language, Object.fromEntries(await Promise.all(reading)));
    },
  };
}

export async function fetchCatalogue(url: string): Promise<object> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);

  return response.json();
}

/** A gap in a text is reported as an uncaught error, and leaves the rest of the page standing. */
export function translatorOf(language: Language, parts: Record<string, object>): i18n {
  const wrapValue = directionOf(language) === 'rtl' ? isolated : undefined;

  return newTranslator(language, parts, (gap) => reportError(gap), wrapValue);
}

/** A name or an address keeps its own direction inside a sentence that has the other. */
function isolated(value: string): string {
  return `\u2068${value}\u2069`;
}
