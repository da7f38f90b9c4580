import {
  createContext,
  type ReactElement,
  type ReactNode,
  use,
  useEffect,
  useMemo,
  useState,
} from 'react';
import { recall, remember } from './preferences.ts';

export type Language = 'de' | 'en' | 'tr';

export const LANGUAGE_NAMES: Record<Language, string> = {
  de: 'Deutsch',
  en: 'English',
  tr: 'Türkçe',
};

interface Texts<Shape> {
  en: Shape;
  de: NoInfer<Shape>;
  tr?: NoInfer<Shape>;
}

/** Texts for the portal. The compiler holds the German to the shape of the English. */
export function inTwoLanguages<Shape>(texts: Omit<Texts<Shape>, 'tr'>): Texts<Shape> {
  return texts;
}

/** Texts for the app, and for whatever tested people read. */
export function inThreeLanguages<Shape>(texts: Required<Texts<Shape>>): Texts<Shape> {
  return texts;
}

interface LanguageChoice {
  language: Language;
  languages: readonly Language[];
  choose(language: Language): void;
}

const LanguageContext = createContext<LanguageChoice>({
  language: 'en',
  languages: ['en'],
  choose() {},
});

export function LanguageProvider(props: {
  languages: readonly Language[];
  children: ReactNode;
}): ReactElement {
  const { languages } = props;
  const [language, setLanguage] = useState(() => preferred(languages));

  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  const choice = useMemo(() => {
    const choose = (chosen: Language): void => {
      remember('language', chosen);
      setLanguage(chosen);
    };

    return { language, languages, choose };
  }, [language, languages]);

  return <LanguageContext value={choice}>{props.children}</LanguageContext>;
}

export function useLanguage(): LanguageChoice {
  return use(LanguageContext);
}

export function useTexts<Shape>(texts: Texts<Shape>): Shape {
  return texts[useLanguage().language] ?? texts.en;
}

function preferred(languages: readonly Language[]): Language {
  const wishes = [recall('language'), ...navigator.languages.map((tag) => tag.slice(0, 2))];

  return wishes.flatMap((wish) => languages.filter((language) => language === wish))[0] ?? 'en';
}
