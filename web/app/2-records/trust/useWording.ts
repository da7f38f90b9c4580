import type { Wording } from '#protocol/policy/types.ts';
import { useLanguage } from '#ui/language.tsx';
import { wordingIn } from './wording.ts';

export function useWording(): (wording: Wording) => string {
  const { language } = useLanguage();

  return (wording) => wordingIn(language, wording);
}
