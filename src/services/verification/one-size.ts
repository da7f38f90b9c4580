import type { Routes } from '#platform/http/listener.ts';
import { filledUp, UNTOUCHED } from '#platform/http/one-size.ts';

/** Holds the longest answer: a result with a lab id of 64 three-byte characters. */
const SIZE = { bodyBytes: 320, longestStatusText: 'Created' };

/**
 * Gives every successful answer of these routes the same size (S8). The protocol's
 * `responsePadding` does not allow for a lab id, which tells a finished test from a pending one and
 * from a teleTAN.
 */
export function answerInOneSize(routes: Routes): void {
  routes.addHook('onSend', (_request, reply, payload, done) => {
    reply.header('cache-control', UNTOUCHED);
    if (reply.statusCode >= 300 || typeof payload !== 'string') return done(null, payload);

    done(null, filledUp(reply, payload, SIZE));
  });
}
