import { ClientError, type ClientFault } from './errors.ts';

export interface RequestOptions {
  /** The installation's public URL. */
  url: string;

  /** How long one request may take, in milliseconds. Default: 30,000. */
  timeout?: number;
  fetch?: typeof fetch;
}

export interface PublicAnswer {
  status: number;
  headers: Headers;
  body: Uint8Array<ArrayBuffer>;
}

/** One request to the public listener, from a browser or Node. It never carries a cookie. */
export async function request(
  { url, timeout = 30_000, fetch: send = fetch }: RequestOptions,
  path: string,
  init: RequestInit,
): Promise<PublicAnswer> {
  try {
    const response = await send(url.replace(/\/$/, '') + path, {
      ...init,
      credentials: 'omit',
      signal: AbortSignal.timeout(timeout),
    });

    const { status, headers } = response;
    return { status, headers, body: new Uint8Array(await response.arrayBuffer()) };
  } catch (cause) {
    throw new ClientError('no-answer', `No answer from ${url}.`, { cause });
  }
}

/** The error for an unwanted status, with the server's own words if it has any. */
export function refusalOf(
  { status, headers, body }: PublicAnswer,
  fault: ClientFault = 'refused',
): ClientError {
  const reason = headers.get('befund-error-message') ?? messageIn(body);

  return new ClientError(fault, `The server answered ${status}. ${reason}`.trim(), { status });
}

/** A refusal that is padded has its words in the body. */
function messageIn(body: Uint8Array): string {
  try {
    const { message } = JSON.parse(new TextDecoder().decode(body));

    return typeof message === 'string' ? message : '';
  } catch {
    return '';
  }
}
