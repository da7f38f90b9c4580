import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { randomText } from '#protocol/lib/random.ts';
import { hasCode } from '#staff/0-requests/request.ts';
import { type BodyOf, call } from '../../0-ground/api/call.ts';
import { type Draft, useDraft } from '../../0-ground/session/drafts.ts';
import type { Arrival } from '../../1-parts/record/arrival.ts';
import type { TestDetails } from '../../1-parts/record/useTests.ts';
import { mayBeOnePerson, sharedContact } from './likeness.ts';

export type Entry = Omit<BodyOf<'POST /api/tests'>, 'id'>;

/** The id stays when staff try again, so that a lost answer cannot register a person twice. */
interface Attempt {
  id: string;
  unanswered: string[];
}

/** An earlier try was registered, and the form has changed since. */
export interface Doubt {
  first: TestDetails;
  entry: Entry;
}

export interface Sending extends Attempt {
  doubt: Doubt | undefined;
  error: Error | null;
  isSaving: boolean;
  send(entry: Entry): void;
  settle(doubt: Doubt, verdict: 'same' | 'other'): void;
  dropDoubt(): void;
}

interface Reactions {
  onRefused(error: Error): void;
  onRegistered(id: string, arrival: Arrival): void;
}

const ATTEMPT: Draft<Attempt> = {};

/** Gets an entry registered exactly once, whichever answers are lost on the way. */
export function useSending({ onRefused, onRegistered }: Reactions): Sending {
  const navigate = useNavigate();
  const [attempt, setAttempt] = useDraft(ATTEMPT, { id: randomText(20), unanswered: [] });
  const [doubt, setDoubt] = useState<Doubt>();

  type Done = Arrival & { id: string };
  const step = useMutation({ mutationFn: (run: () => Promise<Done | undefined>) => run() });

  async function register(entry: Entry, { id, unanswered }: Attempt): Promise<Done | undefined> {
    try {
      await call('POST /api/tests', { body: { ...entry, id } });
      return { id, unanswered, isFirstTry: false };
    } catch (error) {
      if (!hasCode(error, 'test-exists')) throw error;
    }

    const first = await call('GET /api/tests/:id', { params: { id } });

    // Someone has found it on the board and cancelled it, so this entry is a new one.
    if (first.isCancelled) return registerAnew(entry, unanswered);

    const isDoubtful =
      entry.bookingId !== undefined ||
      mayBeOnePerson(first.person, entry.person) ||
      sharedContact(first.person, entry.person).length > 0;

    if (!isDoubtful) return registerAnother({ first, entry });

    setDoubt({ first, entry });
    return undefined;
  }

  function registerAnother({ first, entry }: Doubt): Promise<Done | undefined> {
    return registerAnew(entry, [...attempt.unanswered, first.id]);
  }

  function registerAnew(entry: Entry, unanswered: string[]): Promise<Done | undefined> {
    const next = { id: randomText(20), unanswered };
    setAttempt(next);

    return register(entry, next);
  }

  async function mend({ first: { id }, entry: { person } }: Doubt): Promise<Done> {
    await call('PUT /api/tests/:id/person', { params: { id }, body: { person } });

    return { id, unanswered: attempt.unanswered, isFirstTry: true };
  }

  function arrive(done: Done | undefined): void {
    if (!done) return;

    const { id, ...arrival } = done;
    onRegistered(id, arrival);
    navigate(`/tests/${id}`, { replace: true, state: { arrival } });
  }

  function start(run: () => Promise<Done | undefined>): void {
    setDoubt(undefined);
    step.mutate(run, { onSuccess: arrive, onError: onRefused });
  }

  return {
    ...attempt,
    doubt,
    error: step.error,
    isSaving: step.isPending,
    send: (entry) => start(() => register(entry, attempt)),
    settle: (about, verdict) => start(() => (verdict === 'same' ? mend : registerAnother)(about)),
    dropDoubt: () => setDoubt(undefined),
  };
}
