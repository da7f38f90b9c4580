import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { useLanguage } from '#ui/language.tsx';
import { Loading, Message } from '#ui/Message.tsx';
import { type Section, textsOf, useTexts } from '#ui/texts.ts';
import { ApiError } from './request.ts';

/** Texts by error code: a section of a catalogue, or a few that are given outright. */
type Wording = Extract<Section, `${string}.faults` | 'faults.codes'> | Record<string, string>;

/** A screen's own words for the refusals that only it meets. The first that has the code counts. */
type Wordings = Wording | Wording[];

/** Says in the user's language why a call failed. */
export function Fault({
  error,
  wordings,
}: {
  error: Error | null;
  wordings?: Wordings;
}): ReactElement | null {
  const t = useTexts('faults');
  const { translator } = useLanguage();
  if (!error) return null;

  const code = error instanceof ApiError ? error.code : 'internal';

  function textIn(wording: Wording): string | undefined {
    if (typeof wording !== 'string') return wording[code];

    const texts = textsOf(translator, wording);

    return texts.has(code) ? texts(code) : undefined;
  }

  const known = [wordings ?? [], 'faults.codes' as const].flat().map(textIn).find(Boolean);

  return <Message tone="bad">{known ?? t('codes.internal')}</Message>;
}

/** Gives the `error` of a form's field, by the path that the back end names it with. */
export function useFieldFaults(error: Error | null): (path: string) => string | undefined {
  const t = useTexts('faults');

  return (path) =>
    error instanceof ApiError && error.fields.includes(path) ? t('checkField') : undefined;
}

interface AnsweredProps<Answer> {
  query: UseQueryResult<Answer>;
  wordings?: Wordings;
  children(answer: Answer): ReactNode;
}

/** Shows an answer once it is there. When a later poll fails, the last one stays under a warning. */
export function Answered<Answer>({
  query,
  wordings,
  children,
}: AnsweredProps<Answer>): ReactElement {
  return (
    <>
      <Fault error={query.error} wordings={wordings} />
      {query.isPending && <Loading />}
      {query.data !== undefined && children(query.data)}
    </>
  );
}
