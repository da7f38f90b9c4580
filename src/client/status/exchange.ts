import { jsonOf } from '#protocol/tickets/parse.ts';
import { ClientError } from '../wire/errors.ts';
import { type RequestOptions, request } from '../wire/request.ts';

/** Far above an identity document with a dozen certificates. */
const MAX_ANSWER_BYTES = 256 * 1024;
const MAX_REASON_CHARACTERS = 300;

export type ExchangeOptions = Omit<RequestOptions, 'url'>;

/** One request that must succeed. A redirect would lead past the allow list, so none is followed. */
export async function exchange(
  options: ExchangeOptions,
  url: string,
  init: RequestInit,
): Promise<{ text: string; headers: Headers }> {
  const { origin, pathname, search } = new URL(url);
  const { status, headers, body } = await request({ ...options, url: origin }, pathname + search, {
    ...init,
    redirect: 'error',
    cache: 'no-store',
  });

  if (body.length > MAX_ANSWER_BYTES) {
    throw new ClientError('bad-answer', `${origin} sent more than ${MAX_ANSWER_BYTES} bytes.`);
  }

  const text = new TextDecoder().decode(body).trim();
  if (status >= 200 && status < 300) return { text, headers };

  throw new ClientError('refused', `${origin} answered ${status}. ${reasonIn(text)}`.trim(), {
    status,
  });
}

function reasonIn(text: string): string {
  const body = jsonOf(text);
  const hasMessage = typeof body === 'object' && body !== null && 'message' in body;

  return hasMessage ? String(body.message).slice(0, MAX_REASON_CHARACTERS) : '';
}
