import { useMemo } from 'react';
import { useLanguage } from '#ui/language.tsx';
import type { AnswerOf } from '../../0-ground/api/call.ts';

export type Counts = AnswerOf<'GET /api/counts'>;
export type Figures = Counts['total'];

export interface Numbers {
  language: 'de' | 'en';
  count(value: number): string;
  percent(share: number | undefined): string;
}

export function useNumbers(): Numbers {
  const language = useLanguage().language === 'de' ? 'de' : 'en';

  return useMemo(() => {
    const percent = new Intl.NumberFormat(language, { style: 'percent', maximumFractionDigits: 1 });

    return {
      language,
      count: new Intl.NumberFormat(language).format,
      percent: (share) => (share === undefined ? '–' : percent.format(share)),
    };
  }, [language]);
}

/** Of the tests that could be read. */
export function positiveShare({ positive, negative }: Figures): number | undefined {
  return positive + negative > 0 ? positive / (positive + negative) : undefined;
}
