import { fullName, inLatin, type Names } from '#protocol/people/names.ts';
import type { Person } from '../../0-ground/person.ts';

/** Letters that Unicode does not take apart into a base letter and a mark. */
const BASE_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
};

const DAY_FIRST = /^(?:(\d{1,2})[./])?(\d{1,2})[./](\d{4})$/;

type Named = Pick<Person, keyof Names | 'birthDate' | 'facility'>;

/** The words of a text, folded so that Müller, Mueller and MULLER are one. Dates become ISO. */
export function wordsOf(text: string): string[] {
  return text.split(/[\s,;]+/).flatMap((part) => {
    const [, day, month, year] = DAY_FIRST.exec(part) ?? [];
    const known = [year, month, day].flatMap((number) => number?.padStart(2, '0') ?? []);

    if (year) return known.join('-');
    if (/^\d{4}(-\d\d){1,2}$/.test(part)) return part;

    return folded(part).match(/[\p{L}\p{N}]+/gu) ?? [];
  });
}

function folded(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’`]/gu, '')
    .replace(/[ßæœøłđıς]/g, (letter) => BASE_LETTERS[letter] ?? letter)
    .replace(/([aou])e+/g, '$1');
}

/** A name in another script is also found by its Latin spelling. */
export function wordsOfPerson(person: Named): string[] {
  const spellings = new Set([fullName(person), fullName(inLatin(person))]);

  return [...[...spellings].flatMap(wordsOf), person.birthDate];
}

/** Whether each word of the text begins a word of the person's name, birth date or facility. */
export function matches(person: Named, text: string): boolean {
  const wanted = wordsOf(text);
  if (wanted.length === 0) return true;

  const own = [...wordsOfPerson(person), ...wordsOf(person.facility ?? '')];
  return wanted.every((start) => own.some((word) => word.startsWith(start)));
}

/** The same for two entries of one person. */
export function identityOf({ givenName, familyName, birthDate }: Named): string {
  return [givenName, familyName, birthDate].join('\n').toLowerCase();
}
