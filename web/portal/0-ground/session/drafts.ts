import { createContext, use, useEffect, useState } from 'react';
import { useLocation } from 'react-router';
import { queries, SESSION_KEY } from '#staff/0-requests/query-client.ts';
import { type Fields, useFields } from '#ui/useFields.ts';

/**
 * Where part of a form waits while its author is signed out. That is this page's memory, so neither
 * the screen nor the browser's storage holds it.
 */
export interface Draft<Value> {
  held?: { author: string; place: string; value: Value };
}

/** The id of the account that is signed in. Visitors have none, and keep no drafts. */
export const DraftAuthor = createContext<string | undefined>(undefined);

const waiting = new Set<Draft<unknown>>();
let keptFor: string | undefined;

/** Drops the drafts of everybody else. With no account, nothing is kept from now on. */
export function keepDraftsFor(account: string | undefined): void {
  keptFor = account;

  for (const draft of waiting) {
    if (draft.held?.author !== account) draft.held = undefined;
  }
}

/** A state that outlasts a sign-out that nobody asked for. */
export function useDraft<Value>(
  draft: Draft<Value>,
  initial: Value,
): [Value, (value: Value) => void] {
  const [value, setValue] = useState(useResumed(draft, initial));
  useHolding(draft, value);

  return [value, setValue];
}

export function useDraftFields<Values extends object>(
  draft: Draft<Values>,
  initial: Values,
): Fields<Values> {
  const fields = useFields(useResumed(draft, initial));
  useHolding(draft, fields.values);

  return fields;
}

function useResumed<Value>({ held }: Draft<Value>, initial: Value): Value {
  const author = use(DraftAuthor);
  const place = useLocation().key;

  return held && held.author === author && held.place === place ? held.value : initial;
}

function useHolding<Value>(draft: Draft<Value>, value: Value): void {
  const author = use(DraftAuthor);
  const place = useLocation().key;

  useEffect(() => {
    draft.held = undefined;

    return () => {
      const isSignedOut = queries.getQueryData(SESSION_KEY) === null;
      if (!isSignedOut || !author || author !== keptFor) return;

      draft.held = { author, place, value };
      waiting.add(draft);
    };
  }, [draft, author, place, value]);
}
