import type { ReactElement } from 'react';
import { LANGUAGE_CODES, LANGUAGES, type Language } from '#locales/languages.ts';
import { OneOf } from '#ui/Choices.tsx';
import { SelectField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';

const OPTIONS = LANGUAGE_CODES.map((value) => ({
  value,
  label: LANGUAGES[value].name,
}));

interface LanguageProps {
  value: Language;
  onChange(value: Language): void;
}

export function WordingLanguage(props: LanguageProps): ReactElement {
  const t = useTexts('portal.consent');

  return (
    <div className="stack tight">
      <OneOf label={t('language')} options={OPTIONS} inline {...props} />
      <p className="muted small">{t('modelTranslated')}</p>
    </div>
  );
}

/** The same on one line, for a form that has to fit its screen. */
export function WordingLanguageSelect(props: LanguageProps): ReactElement {
  const t = useTexts('portal.consent');

  return (
    <div className="beside">
      <SelectField label={t('language')} options={OPTIONS} {...props} />
    </div>
  );
}
