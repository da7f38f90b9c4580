import type { Kit } from './catalogue.ts';

/** A site that has made no choice offers the whole catalogue. One that has keeps to it. */
export function offeredAt<Listed extends Kit>(
  { kitIds }: { kitIds: string[] },
  catalogue: Listed[],
): Listed[] {
  const inUse = catalogue.filter(({ retired }) => !retired);
  if (kitIds.length === 0) return inUse;

  return [...new Set(kitIds)].flatMap((kitId) => inUse.filter(({ id }) => id === kitId));
}
