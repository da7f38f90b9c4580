import { readFileSync } from 'node:fs';
import { translatorOf } from '#ui/catalogues.ts';
import { textsOf } from '#ui/texts.ts';

/** What `useTexts(section)` gives a screen in that language. */
export function textsIn(language, section) {
  const [part] = section.split('.');
  const catalogue = JSON.parse(readFileSync(`src/locales/${language}/${part}.json`, 'utf8'));

  return textsOf(translatorOf(language, { [part]: catalogue }), section);
}
