import type { Language } from '#locales/languages.ts';
import type { Wording } from '#protocol/policy/types.ts';

const CATALOGUES = import.meta.glob<object>('../../../../src/locales/{en,uk,pl,ar}/wallet.json', {
  import: 'default',
  eager: true,
});

/**
 * A policy speaks three languages, and phones of release 0.1.0 refuse one with more. The texts of
 * the built-in policies are therefore translated here. An operator's own are shown in English.
 */
export function wordingIn(language: Language, wording: Wording): string {
  if (language === 'de' || language === 'en' || language === 'tr') return wording[language];

  const [key] = [...textsOf('en')].find(([, text]) => text === wording.en) ?? [''];

  return textsOf(language).get(key) ?? wording.en;
}

function textsOf(language: Language): Map<string, string> {
  return new Map(leavesOf(CATALOGUES[`../../../../src/locales/${language}/wallet.json`] ?? {}));
}

function leavesOf(tree: object, path = ''): [string, string][] {
  return Object.entries(tree).flatMap(([key, branch]) =>
    typeof branch === 'string' ? [[path + key, branch]] : leavesOf(branch, `${path}${key}.`),
  );
}
