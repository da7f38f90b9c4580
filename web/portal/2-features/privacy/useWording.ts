import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'react-router';
import type { Language } from '#locales/languages.ts';
import { recall } from '#ui/preferences.ts';
import { type AnswerOf, call } from '../../0-ground/api/call.ts';

/** The wording of the organisation that the link names, or that last worked on this device. */
export function useWording(
  language: Language,
): UseQueryResult<AnswerOf<'GET /api/wording/:language'>> {
  const [search] = useSearchParams();
  const id = search.get('organisation') ?? recall('organisation');

  return useQuery({
    queryKey: ['wording', id, language],
    queryFn: () =>
      id
        ? call('GET /api/organisations/:id/wording/:language', { params: { id, language } })
        : call('GET /api/wording/:language', { params: { language } }),
  });
}
