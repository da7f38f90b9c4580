import { STATUS_CODES } from 'node:http';
import type { FastifyReply } from 'fastify';

/** A proxy that compresses would undo the padding. */
export const UNTOUCHED = 'no-store, no-transform';

export interface AnswerSize {
  bodyBytes: number;
  longestStatusText: string;
}

/**
 * Brings an answer to the size that all of its kind have (S8). The JSON is followed by spaces,
 * which every reader skips, and a header makes up for a shorter status line.
 */
export function filledUp(reply: FastifyReply, json: string, size: AnswerSize): string {
  const statusText = STATUS_CODES[reply.statusCode] ?? '';
  const missing = Math.max(0, size.longestStatusText.length - statusText.length);
  reply.header('cwa-header-padding', '0'.repeat(1 + missing));

  return json + ' '.repeat(Math.max(0, size.bodyBytes - Buffer.byteLength(json)));
}
