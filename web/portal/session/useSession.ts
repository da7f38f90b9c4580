import { type QueryFunctionContext, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { minutes } from '../../../src/protocol/time.ts';
import { type AnswerOf, call, hasCode } from '../api/call.ts';
import { SESSION_KEY } from '../api/queries.ts';

const CHECK_EVERY_MS = 20_000;

export type Session = AnswerOf<'GET /api/session'>;

let touchedAt = Date.now();
let reportedAt = 0;

/** Who is signed in, or null. Each check tells the server whether anyone touched the portal. */
export function useSession(): UseQueryResult<Session | null> {
  useEffect(() => {
    const listening = new AbortController();
    const touch = (): void => {
      touchedAt = Date.now();
    };

    for (const type of ['pointerdown', 'keydown']) {
      addEventListener(type, touch, { signal: listening.signal, capture: true });
    }

    return () => listening.abort();
  }, []);

  return useQuery({
    queryKey: SESSION_KEY,
    queryFn: readSession,
    refetchInterval: CHECK_EVERY_MS,
    refetchIntervalInBackground: true,
  });
}

async function readSession({ client }: QueryFunctionContext): Promise<Session | null> {
  const background = touchedAt <= reportedAt;
  reportedAt = Date.now();

  try {
    return await call('GET /api/session', {}, { background });
  } catch (error) {
    // Without a connection the server cannot say so, but people's data must still leave the screen.
    const idleMinutes = client.getQueryData<Session | null>(SESSION_KEY)?.idleMinutes ?? Infinity;
    const isIdle = Date.now() - touchedAt > minutes(idleMinutes);

    if (isIdle || hasCode(error, 'signed-out')) return null;
    throw error;
  }
}
