const TIMEOUT_MS = 30_000;

/** A refusal by the back end, or the code `offline` when it could not be reached. */
export class ApiError extends Error {
  readonly code: string;
  readonly fields: string[];

  constructor(code: string, fields: string[] = []) {
    super(code);
    this.code = code;
    this.fields = fields;
  }
}

export interface Parts {
  params?: Record<string, string>;
  query?: Record<string, unknown>;
  body?: unknown;
}

/** A `background` call does not count as activity, so polling keeps nobody signed in. */
export async function request<Answer>(
  endpoint: string,
  parts: Parts = {},
  { background = false } = {},
): Promise<Answer> {
  const [method, path = ''] = endpoint.split(' ');
  let response: Response;
  let answer: Answer & { error?: string; fields?: string[] };

  try {
    response = await fetch(urlOf(path, parts), {
      method,
      headers: {
        ...(parts.body !== undefined && { 'content-type': 'application/json' }),
        ...(background && { 'befund-background': '1' }),
      },
      body: JSON.stringify(parts.body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    answer = await response.json();
  } catch {
    throw new ApiError('offline');
  }

  if (!response.ok) throw new ApiError(answer.error ?? 'internal', answer.fields);
  return answer;
}

export function urlOf(path: string, { params = {}, query = {} }: Parts): string {
  const filled = path.replace(/:(\w+)/g, (_, name: string) =>
    encodeURIComponent(params[name] ?? ''),
  );
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));

  return given.length > 0 ? `${filled}?${search}` : filled;
}

/** Whether the server may have done what was asked, although the call failed. */
export function isUnanswered(error: unknown): boolean {
  return hasCode(error, 'offline') || hasCode(error, 'internal');
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof ApiError && error.code === code;
}
