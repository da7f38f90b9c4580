import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { ApiError } from '#staff/0-requests/request.ts';
import type { BodyOf, Endpoint } from './call.ts';

/** Saves the file that a POST answers with. */
export function useDownload<E extends Endpoint & `POST ${string}`>(
  endpoint: E,
): UseMutationResult<void, Error, BodyOf<E>> {
  return useMutation({
    mutationFn: (body: BodyOf<E>) => save(endpoint.slice('POST '.length), body),
  });
}

async function save(path: string, body: unknown): Promise<void> {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(path, { method: 'POST', headers, body: JSON.stringify(body) }).catch(
    () => null,
  );

  if (!response) throw new ApiError('offline');
  if (!response.ok) throw new ApiError((await response.json()).error);

  const link = document.createElement('a');
  link.download =
    /filename="(.+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? '';
  link.href = URL.createObjectURL(await response.blob());
  link.click();

  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
