/** Each language has a folder of catalogues beside this file, named by its code. */
export const LANGUAGES = {
  de: { name: 'Deutsch', locale: 'de-DE' },
  en: { name: 'English', locale: 'en-GB' },
  tr: { name: 'Türkçe', locale: 'tr-TR' },
  uk: { name: 'Українська', locale: 'uk-UA' },
  pl: { name: 'Polski', locale: 'pl-PL' },

  // Dates have the calendar, hours and digits of the papers that they are compared with.
  ar: { name: 'العربية', locale: 'ar-u-ca-gregory-hc-h23-nu-latn' },
} as const;

export type Language = keyof typeof LANGUAGES;

export function isLanguage(code: string): code is Language {
  return Object.hasOwn(LANGUAGES, code);
}

export const LANGUAGE_CODES: readonly Language[] = Object.keys(LANGUAGES).filter(isLanguage);

export function directionOf(language: string): 'ltr' | 'rtl' {
  return language === 'ar' ? 'rtl' : 'ltr';
}
