import type { ReactElement } from 'react';
import { OneOf } from '#ui/Choices.tsx';
import { inTwoLanguages, LANGUAGE_NAMES, type Language, useTexts } from '#ui/language.tsx';

const texts = inTwoLanguages({
  en: { label: 'Language of notice and consent' },
  de: { label: 'Sprache von Hinweisen und Einwilligung' },
});

const OPTIONS = (['de', 'en', 'tr'] as const).map((value) => ({
  value,
  label: LANGUAGE_NAMES[value],
}));

export function WordingLanguage(props: {
  value: Language;
  onChange(value: Language): void;
}): ReactElement {
  return <OneOf label={useTexts(texts).label} options={OPTIONS} inline {...props} />;
}
