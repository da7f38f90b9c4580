import { useMemo } from 'react';
import { useLanguage } from '#ui/language.tsx';
import { countryName } from './country-name.ts';
import { useTrustLists } from './stored-trust.ts';

/** The countries that a certificate can be checked for, as a field's options. */
export function useCountries(): { value: string; label: string }[] {
  const { language } = useLanguage();
  const lists = useTrustLists();

  return useMemo(() => {
    const ruled = lists?.acceptanceRules.map((rule) => rule.Country) ?? [];

    return [...new Set([...(lists?.countries ?? []), ...ruled])]
      .map((value) => ({ value, label: countryName(value, language) }))
      .sort((a, b) => a.label.localeCompare(b.label, language));
  }, [lists, language]);
}
