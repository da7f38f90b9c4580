import type { AnswerOf, Endpoint, InputOf } from '#services/centre/api.ts';
import { type Parts, request } from '#staff/0-requests/request.ts';

export type { AnswerOf, BodyOf, Endpoint, InputOf } from '#services/centre/api.ts';

/** A request to the centre, typed by its table of routes. */
export function call<E extends Endpoint>(
  endpoint: E,
  input: InputOf<E>,
  options?: { background?: boolean },
): Promise<AnswerOf<E>> {
  return request(endpoint, input as Parts, options);
}
