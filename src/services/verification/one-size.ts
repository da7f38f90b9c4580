import { STATUS_CODES } from 'node:http';
import type { Routes } from '#platform/http/listener.ts';

/** Holds the longest answer: a result with a lab id of 64 three-byte characters. */
const BODY_BYTES = 320;
const LONGEST_STATUS_TEXT = 'Created'.length;

/**
 * Gives every successful answer of these routes the same size (S8). The protocol's
 * `responsePadding` does not allow for a lab id, which tells a finished test from a pending one and
 * from a teleTAN. So the JSON is followed by spaces, which every reader skips.
 */
export function answerInOneSize(routes: Routes): void {
  routes.addHook('onSend', (_request, reply, payload, done) => {
    // A proxy that compresses would undo the padding.
    reply.header('cache-control', 'no-store, no-transform');
    if (reply.statusCode >= 300 || typeof payload !== 'string') return done(null, payload);

    const statusText = STATUS_CODES[reply.statusCode] ?? '';
    reply.header('cwa-header-padding', '0'.repeat(1 + LONGEST_STATUS_TEXT - statusText.length));

    done(null, payload + ' '.repeat(Math.max(0, BODY_BYTES - Buffer.byteLength(payload))));
  });
}
