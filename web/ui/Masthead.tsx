import type { ReactElement } from 'react';
import { Link } from 'react-router';
import icon from './icon.svg';
import { LANGUAGE_NAMES, type Language, useLanguage, useTexts } from './language.tsx';
import { uiTexts } from './texts.ts';

/** What stands at the top of every page. */

export function Logo(): ReactElement {
  return (
    <Link className="logo" to="/">
      <img src={icon} alt="" width={32} height={32} />
      Befund
    </Link>
  );
}

export function TrainingBanner(): ReactElement {
  return <p className="banner">{useTexts(uiTexts).training}</p>;
}

export function LanguageSelect(): ReactElement {
  const { language, languages, choose } = useLanguage();

  return (
    <select
      className="compact-select"
      aria-label={useTexts(uiTexts).language}
      value={language}
      onChange={(event) => choose(event.target.value as Language)}
    >
      {languages.map((option) => (
        <option key={option} value={option} lang={option}>
          {LANGUAGE_NAMES[option]}
        </option>
      ))}
    </select>
  );
}
