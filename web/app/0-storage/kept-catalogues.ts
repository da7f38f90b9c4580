import { fetchCatalogue } from '#ui/catalogues.ts';
import { CATALOGUE_CACHE } from './catalogue-cache.ts';

/**
 * The page keeps what it reads, because on the first visit no service worker is there yet. Where
 * the browser gives it no cache, the texts still show.
 */
export async function readAndKeep(url: string): Promise<object> {
  const cache = await globalThis.caches?.open(CATALOGUE_CACHE).catch(() => undefined);

  const kept = await cache?.match(url).catch(() => undefined);
  if (kept) return kept.json();

  const catalogue = await fetchCatalogue(url);
  await cache?.put(url, new Response(JSON.stringify(catalogue))).catch(() => {});

  return catalogue;
}
