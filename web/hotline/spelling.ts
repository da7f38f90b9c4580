import type { Language } from '#ui/language.tsx';

const CHARACTERS = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';

/** The towns of DIN 5009, and "zwo", which nobody takes for "drei". */
const GERMAN = `zwo drei vier fünf sechs sieben acht neun
  Aachen Berlin Chemnitz Düsseldorf Essen Frankfurt Goslar Hamburg Jena Köln München Nürnberg
  Potsdam Quickborn Rostock Salzwedel Tübingen Unna Völklingen Wuppertal Xanten Ypsilon Zwickau`;

/** The ICAO alphabet. */
const ENGLISH = `two three four five six seven eight nine
  Alfa Bravo Charlie Delta Echo Foxtrot Golf Hotel Juliett Kilo Mike November
  Papa Quebec Romeo Sierra Tango Uniform Victor Whiskey X-ray Yankee Zulu`;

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

/** What to say on the telephone for a character of a teleTAN. */
export function wordFor(character: string, language: Language): string {
  const words = (language === 'de' ? GERMAN : ENGLISH).split(/\s+/);

  return words[CHARACTERS.indexOf(character)] ?? character;
}

/** Short enough to keep in mind while typing. */
export function inGroups(teleTan: string): Group[] {
  return GROUPS.map(([at, end]) => {
    const text = teleTan.slice(at, end);
    const characters = [...text].map((character, index) => ({ at: at + index, character }));

    return { at, text, characters };
  });
}
