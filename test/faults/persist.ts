import { setTimeout as pause } from 'node:timers/promises';
import { expect } from 'vitest';
import { ClientError, createSecret } from '#client/index.ts';

export const AGAIN = Symbol('again');

/** Repeats `work` while it asks for that, or fails in a way that a fault explains. */
export async function persist(work) {
  for (let isRepeat = false; ; isRepeat = true) {
    const answer = await work(isRepeat).catch((error) => {
      const isFault = ['unreachable', 'no-answer'].includes(error.code) || error.status >= 500;

      if (error instanceof ClientError && isFault) return AGAIN;
      throw error;
    });

    if (answer !== AGAIN) return answer;
    await pause(400);
  }
}

/** A step that works once, with one secret for all its tries. To be refused is to be locked out. */
export function onlyOnce(work) {
  const secret = createSecret();

  return persist(() =>
    work({ secret }).catch((cause) => {
      throw cause.status === 400 ? new Error('A phone is locked out.', { cause }) : cause;
    }),
  );
}

/** Gives the bodies of a portal's answers. A 409 is one only once an earlier try may have arrived. */
export function persistently(client) {
  return (endpoint, input) =>
    persist(async (isRepeat) => {
      const { status, body, text } = await client
        .ask(endpoint, input)
        .catch(() => ({ status: 503 }));
      if (status >= 500) return AGAIN;

      expect(isRepeat && status === 409 ? 200 : status, text).toBe(200);
      return body;
    });
}
