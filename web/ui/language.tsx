import type { i18n } from 'i18next';
import {
  createContext,
  type ReactElement,
  type ReactNode,
  use,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { directionOf, type Language } from '#locales/languages.ts';
import type { Catalogues } from './catalogues.ts';
import { recall, remember } from './preferences.ts';

interface LoadedLanguage {
  language: Language;
  translator: i18n;
}

interface LanguageChoice extends LoadedLanguage {
  languages: readonly Language[];

  /** Rejects, and changes nothing, if the language cannot be loaded. */
  choose(language: Language): Promise<void>;
}

const LanguageContext = createContext<LanguageChoice | undefined>(undefined);

/** The language that the person wishes for, or else the next best that can be loaded. */
export async function loadFirstLanguage(
  catalogues: Catalogues,
): Promise<LoadedLanguage | undefined> {
  const { languages } = catalogues;
  const wishes = [recall('language'), ...navigator.languages.map((tag) => tag.slice(0, 2)), 'en'];
  const wished = wishes.flatMap((wish) => languages.filter((language) => language === wish));

  for (const language of new Set([...wished, ...languages])) {
    const translator = await catalogues.load(language).catch(() => undefined);
    if (translator) return { language, translator };
  }

  return undefined;
}

export function LanguageProvider(props: {
  catalogues: Catalogues;
  first: LoadedLanguage;
  children: ReactNode;
}): ReactElement {
  const { catalogues } = props;
  const [loaded, setLoaded] = useState(props.first);
  const lastWish = useRef(loaded.language);

  useLayoutEffect(() => {
    document.documentElement.lang = loaded.language;
    document.documentElement.dir = directionOf(loaded.language);
  }, [loaded]);

  const choice = useMemo(() => {
    async function choose(language: Language): Promise<void> {
      lastWish.current = language;

      const translator = await catalogues.load(language);
      if (lastWish.current !== language) return;

      remember('language', language);
      setLoaded({ language, translator });
    }

    return { ...loaded, languages: catalogues.languages, choose };
  }, [loaded, catalogues]);

  return <LanguageContext value={choice}>{props.children}</LanguageContext>;
}

export function useLanguage(): LanguageChoice {
  const choice = use(LanguageContext);
  if (!choice) throw new Error('Texts are shown only inside a LanguageProvider.');

  return choice;
}
