/** Names as people have them: one or two, and in any script. */

import { MAX_FIELD_LENGTH } from '../certificates/schema.ts';
import { spellOut } from '../certificates/transliterate.ts';
import { isPlainDate } from '../lib/time.ts';

/** Of each of the two. A personal link with both at this length still fits a QR code. */
export const MAX_NAME_LENGTH = 200;

export const NAME_PARTS = ['givenName', 'familyName'] as const;
export const LATIN_PARTS = { givenName: 'latinGivenName', familyName: 'latinFamilyName' } as const;

export type NamePart = (typeof NAME_PARTS)[number];

/** Someone with a single name has it in either part, and the other is empty. */
export type Names = Partial<Record<NamePart | (typeof LATIN_PARTS)[NamePart], string>>;

export function fullName({ givenName, familyName }: Names): string {
  return [givenName, familyName].filter(Boolean).join(' ');
}

/** As lists and labels have it. */
export function familyNameFirst({ givenName, familyName }: Names): string {
  return [familyName, givenName].filter(Boolean).join(', ');
}

export function isInOtherScript(name: string): boolean {
  return /(?![\p{Script=Latin}\p{Script=Common}])\p{L}/u.test(name);
}

/** By the tables that passports follow. Empty for a Latin name, and for a script without a table. */
export function suggestLatin(name: string): string {
  if (!isInOtherScript(name)) return '';

  const parts = name.split('-').map((part) => spellOut(part)?.replaceAll('<', ' '));
  return parts.includes(undefined) ? '' : parts.join('-');
}

/** The spelling that was entered, or else the suggested one. Empty for a name that needs none. */
export function latinOf(names: Names, part: NamePart): string {
  const name = names[part] ?? '';

  return isInOtherScript(name) ? names[LATIN_PARTS[part]] || suggestLatin(name) : '';
}

/** Each part in Latin letters, as far as it can be. */
export function inLatin(names: Names): Record<NamePart, string> {
  const spelt = (part: NamePart): string => latinOf(names, part) || (names[part] ?? '');

  return { givenName: spelt('givenName'), familyName: spelt('familyName') };
}

/** For an EU certificate, and not cut to its length. Empty where it must come from the passport. */
export function standardNameOf(names: Names): Record<NamePart, string> {
  const { givenName, familyName } = inLatin(names);

  return { givenName: spellOut(givenName) ?? '', familyName: spellOut(familyName) ?? '' };
}

/** A personal link needs both names and a whole birth date. */
export function lackingForLink(person: Names & { birthDate: string }): (NamePart | 'birthDate')[] {
  const names = NAME_PARTS.filter((part) => !person[part]);

  return isPlainDate(person.birthDate) ? names : [...names, 'birthDate'];
}

export function tooLongForCertificate(names: Names): NamePart[] {
  return NAME_PARTS.filter((part) => [...(names[part] ?? '')].length > MAX_FIELD_LENGTH);
}
