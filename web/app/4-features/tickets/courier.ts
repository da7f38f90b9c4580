import { COURIER_PATH, type Errand, type ErrandResult } from '#protocol/tickets/courier.ts';

/**
 * `fetch` for other origins. The page may reach none of them; the worker may reach those that the
 * operator listed.
 */
export async function fetchByCourier(
  url: RequestInfo | URL,
  { signal, ...init }: RequestInit = {},
): Promise<Response> {
  const worker = new Worker(COURIER_PATH);
  const errand: Errand = { url: String(url), init: { ...init, referrerPolicy: 'no-referrer' } };

  const result = await new Promise<ErrandResult>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => resolve(null);
    signal?.addEventListener('abort', () => resolve(null));

    worker.postMessage(errand);
  });

  worker.terminate();
  if (!result) throw new TypeError('The request got no answer.');

  return new Response(result.body || null, result);
}
