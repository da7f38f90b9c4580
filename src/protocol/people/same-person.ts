import type { Holder } from '../certificates/types.ts';

const SPELLED_OUT: Record<string, string> = { Ä: 'AE', Ö: 'OE', Ü: 'UE', ẞ: 'SS' };

/**
 * Whether two certificates belong to one person, although issuers dropped a middle name, added a
 * title, spelled out an umlaut or swapped the family and given names. Only `fnt` and `gnt` count.
 *
 * @example
 * isSamePerson(
 *   { nam: { fnt: 'MUELLER', gnt: 'ANNA<LENA' }, dob: '1984-03-09' },
 *   { nam: { fnt: 'DR<MÜLLER', gnt: 'ANNA' }, dob: '1984-03-09' },
 * ); // true
 */
export function isSamePerson(a: Holder, b: Holder): boolean {
  if (birthDayOf(a) !== birthDayOf(b)) return false;

  const [familyA, givenA] = [partsOf(a.nam.fnt), partsOf(a.nam.gnt)];
  const [familyB, givenB] = [partsOf(b.nam.fnt), partsOf(b.nam.gnt)];

  return (
    isMatch([familyA, familyB], [givenA, givenB]) || isMatch([familyA, givenB], [givenA, familyB])
  );
}

/** Some issuers add a time of day. */
export function birthDayOf({ dob }: Pick<Holder, 'dob'>): string {
  return dob.trim().replace(/(?<=^\d{4}-\d{2}-\d{2})[T ].*/s, '');
}

function partsOf(name: string | undefined): string[] {
  return (name ?? '')
    .normalize('NFC')
    .toUpperCase()
    .replace(/[ÄÖÜẞ]/g, (letter) => SPELLED_OUT[letter] ?? letter)
    .split(/[<.\s-]/)
    .filter((part) => part !== '' && part !== 'DR');
}

type Pair = [string[], string[]];

/** A person with a single name has one pair that is empty on both sides. */
function isMatch(...pairs: [Pair, Pair]): boolean {
  return pairs.some(sharesPart) && pairs.every((pair) => sharesPart(pair) || isEmpty(pair));
}

function sharesPart([one, other]: Pair): boolean {
  return one.some((part) => other.includes(part));
}

function isEmpty([one, other]: Pair): boolean {
  return one.length === 0 && other.length === 0;
}
