import { ClientError } from '../wire/errors.ts';
import { type RequestOptions, refusalOf, request } from '../wire/request.ts';

/** Indexes are not signed, so what they make a phone fetch is limited: a month of hours. */
const MAX_ENTRIES = 31 * 24;

/** The hours that have a warning package, as hours since 1970. */
export interface WarningIndex {
  oldest: number;
  latest: number;

  /** An hour whose package can still grow. Only a training installation has one. */
  running?: number;
}

/** The entries of a list, as text. A list that does not exist has none. */
export async function fetchList(
  options: RequestOptions,
  path: string,
  entry: RegExp,
): Promise<string[]> {
  const list = (await fetchJson(options, path)) ?? [];
  const entries = Array.isArray(list) ? list.map(String) : undefined;

  if (!entries || entries.length > MAX_ENTRIES || !entries.every((text) => entry.test(text))) {
    throw malformed(path);
  }

  return entries;
}

export async function fetchRange(
  options: RequestOptions,
  path: string,
): Promise<WarningIndex | undefined> {
  const { oldest, latest, running } = Object(await fetchJson(options, path));
  if (oldest === null && latest === null) return undefined;

  const areHours = Number.isInteger(oldest) && Number.isInteger(latest);
  if (!areHours || latest < oldest || latest - oldest > MAX_ENTRIES) throw malformed(path);

  return { oldest, latest, ...(running === latest && { running }) };
}

async function fetchJson(options: RequestOptions, path: string): Promise<unknown> {
  const answer = await request(options, path, { cache: 'no-cache' });
  if (answer.status === 404) return undefined;
  if (answer.status !== 200) throw refusalOf(answer);

  try {
    return JSON.parse(new TextDecoder().decode(answer.body));
  } catch {
    throw malformed(path);
  }
}

function malformed(path: string): ClientError {
  return new ClientError('bad-answer', `${path} is not the index that the protocol describes.`);
}
