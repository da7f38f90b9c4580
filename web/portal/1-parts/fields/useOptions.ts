import { useLanguage } from '#ui/language.tsx';
import { type Section, type TextKey, useTexts } from '#ui/texts.ts';

/** One option for each text of a section, in the catalogue's order. */
export function useOptions<Name extends Section>(
  section: Name,
): { value: TextKey<Name>; label: string }[] {
  const t = useTexts(section);
  const { translator, language } = useLanguage();

  const [part = section, ...groups] = section.split('.');
  const keys = Object.keys(translator.getResource(language, part, groups.join('.')));

  return keys.filter(t.has).map((value) => ({ value, label: t(value) }));
}
