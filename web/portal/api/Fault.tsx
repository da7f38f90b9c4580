import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { useTexts } from '#ui/language.tsx';
import { Loading, Message } from '#ui/Message.tsx';
import { ApiError } from './call.ts';
import { faultTexts } from './texts.ts';

/** A screen's own words for the refusals that only it meets, by code. */
type Wordings = Partial<Record<string, string>>;

/** Says in the user's language why a call failed. */
export function Fault({
  error,
  wordings,
}: {
  error: Error | null;
  wordings?: Wordings;
}): ReactElement | null {
  const t = useTexts(faultTexts);
  if (!error) return null;

  const code = error instanceof ApiError ? error.code : 'internal';
  const known: Wordings = { ...t.codes, ...wordings };

  return <Message tone="bad">{known[code] ?? t.codes.internal}</Message>;
}

/** Gives the `error` of a form's field, by the path that the back end names it with. */
export function useFieldFaults(error: Error | null): (path: string) => string | undefined {
  const t = useTexts(faultTexts);

  return (path) =>
    error instanceof ApiError && error.fields.includes(path) ? t.checkField : undefined;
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
