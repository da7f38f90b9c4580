import type { Texts } from '#ui/texts.ts';

/** Where each group of a teleTAN starts and ends. */
const GROUPS = [
  [0, 3],
  [3, 6],
  [6, 10],
] as const;

export interface Group {
  at: number;
  text: string;
  characters: { at: number; character: string }[];
}

/**
 * What to say on the telephone for a character of a teleTAN. English has the ICAO alphabet. German
 * has the towns of DIN 5009, and "zwo", which nobody takes for "drei".
 */
export function wordFor(character: string, words: Texts<'hotline.spelling'>): string {
  return words.has(character) ? words(character) : character;
}

/** Short enough to keep in mind while typing. */
export function inGroups(teleTan: string): Group[] {
  return GROUPS.map(([at, end]) => {
    const text = teleTan.slice(at, end);
    const characters = [...text].map((character, index) => ({ at: at + index, character }));

    return { at, text, characters };
  });
}
