import type { ReactElement } from 'react';
import { LANGUAGE_CODES, LANGUAGES, type Language } from '#locales/languages.ts';
import { OneOf } from '#ui/Choices.tsx';
import { useTexts } from '#ui/texts.ts';

const OPTIONS = LANGUAGE_CODES.map((value) => ({
  value,
  label: LANGUAGES[value].name,
}));

export function WordingLanguage(props: {
  value: Language;
  onChange(value: Language): void;
}): ReactElement {
  const t = useTexts('portal.consent');

  return <OneOf label={t('language')} options={OPTIONS} inline {...props} />;
}
