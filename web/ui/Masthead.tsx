import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { isLanguage, LANGUAGES, type Language } from '#locales/languages.ts';
import { Dialog } from './Dialog.tsx';
import icon from './icon.svg';
import { useLanguage } from './language.tsx';
import { useTexts } from './texts.ts';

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
  const t = useTexts('ui');

  return <p className="banner">{t('training')}</p>;
}

export function LanguageSelect(): ReactElement {
  const t = useTexts('ui');
  const { language, languages, choose } = useLanguage();
  const [hasFailed, setFailed] = useState(false);

  function change(code: string): void {
    if (isLanguage(code)) choose(code).catch(() => setFailed(true));
  }

  return (
    <>
      <select
        className="compact-select"
        aria-label={t('language')}
        value={language}
        onChange={(event) => change(event.target.value)}
      >
        {optionOf('en')}
        <optgroup label={t('modelTranslated')}>
          {languages.filter((one) => one !== 'en').map(optionOf)}
        </optgroup>
      </select>

      {hasFailed && (
        <Dialog title={t('language')} onClose={() => setFailed(false)}>
          <p>{t('languageFailed')}</p>
        </Dialog>
      )}
    </>
  );
}

function optionOf(language: Language): ReactElement {
  return (
    <option key={language} value={language} lang={language}>
      {LANGUAGES[language].name}
    </option>
  );
}
