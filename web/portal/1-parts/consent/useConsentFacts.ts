import type { ReactNode } from 'react';
import { LANGUAGES } from '#locales/languages.ts';
import { useTexts } from '#ui/texts.ts';
import type { TestDetails } from '../record/useTests.ts';

export function useConsentFacts(
  consent: Omit<TestDetails['consent'], 'wording' | 'recorded' | 'withdrawn'>,
): [string, ReactNode][] {
  const t = useTexts('portal.details');
  const choiceTexts = useTexts('visitors.consent');

  return [
    [t('choice'), choiceTexts(`apps.${consent.app}`)],
    [
      t('also'),
      [consent.certificate && t('certificate'), consent.byMail && choiceTexts('byMail')]
        .filter(Boolean)
        .join(', '),
    ],
    [t('language'), LANGUAGES[consent.language].name],
    [t('guardian'), consent.guardian],
  ];
}
