import { type QueryFunctionContext, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { minutes } from '#protocol/lib/time.ts';
import { SESSION_KEY } from '../0-requests/query-client.ts';
import { hasCode, request } from '../0-requests/request.ts';

const CHECK_EVERY_MS = 20_000;

let touchedAt = Date.now();
let reportedAt = 0;

/** Who is signed in, or null. Each check tells the server whether anyone touched the page. */
export function useSessionAt<Who extends { idleMinutes: number }>(
  endpoint: string,
): UseQueryResult<Who | null> {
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
    queryFn: (context) => readSession<Who>(endpoint, context),
    refetchInterval: CHECK_EVERY_MS,
    refetchIntervalInBackground: true,
  });
}

async function readSession<Who extends { idleMinutes: number }>(
  endpoint: string,
  { client }: QueryFunctionContext,
): Promise<Who | null> {
  const background = touchedAt <= reportedAt;
  reportedAt = Date.now();

  try {
    return await request<Who>(endpoint, {}, { background });
  } catch (error) {
    // Without a connection the server cannot say so, but people's data must still leave the screen.
    const idleMinutes = client.getQueryData<Who | null>(SESSION_KEY)?.idleMinutes ?? Infinity;
    const isIdle = Date.now() - touchedAt > minutes(idleMinutes);

    if (isIdle || hasCode(error, 'signed-out')) return null;
    throw error;
  }
}
