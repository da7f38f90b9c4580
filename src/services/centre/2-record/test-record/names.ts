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
};

const DAY_FIRST = /^(\d{1,2})[./](\d{1,2})[./](\d{4})$/;

type Named = Pick<Person, 'givenName' | 'familyName' | 'birthDate' | 'facility'>;

/** The words of a text, folded so that Müller, Mueller and MULLER are one. Dates become ISO. */
export function wordsOf(text: string): string[] {
  return text.split(/[\s,;]+/).flatMap((part) => {
    const [, day, month, year] = DAY_FIRST.exec(part) ?? [];
    if (day && month) return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
    if (/^\d{4}-\d{2}-\d{2}$/.test(part)) return part;

    return folded(part).match(/[\p{L}\p{N}]+/gu) ?? [];
  });
}

function folded(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’`]/gu, '')
    .replace(/[ßæœøłđı]/g, (letter) => BASE_LETTERS[letter] ?? letter)
    .replace(/([aou])e+/g, '$1');
}

export function wordsOfPerson({ givenName, familyName, birthDate }: Named): string[] {
  return [...wordsOf(`${givenName} ${familyName}`), birthDate];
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
