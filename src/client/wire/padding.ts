import { randomText } from '#protocol/lib/random.ts';

/** JSON of one size, whatever its fields (S8). The filling is random, so that nothing compresses it. */
export function padded(fields: object, bytes: number): string {
  const bare = JSON.stringify({ ...fields, requestPadding: '' });
  const requestPadding = randomText(Math.max(0, bytes - bare.length));

  return JSON.stringify({ ...fields, requestPadding });
}
