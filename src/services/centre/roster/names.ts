import type { NameOrder } from './options.ts';

export interface SplitName {
  givenName: string;
  familyName: string;
}

const SALUTATION = /^(?:herrn?|frau|hr\.|fr\.|mrs?\.?|ms\.?|miss) (?=\S+ )/i;

/** Words that belong to the family name after them. Not "Ben" or "Al": they are given names too. */
const PARTICLE = /^(?:von|vom|van|zu|zum|zur|de|del|della|den|der|di|da|dos|du|la|le|ten|ter|el)$/i;

/** Reads `Mustermann, Erika`, or else takes the word at one end for the family name. */
export function splitName(whole: string, order: NameOrder): SplitName | undefined {
  const name = whole.replace(SALUTATION, '');
  const [beforeComma = '', ...rest] = name.split(',').map((part) => part.trim());

  if (rest.length > 0) return whenComplete(rest.join(' ').trim(), beforeComma);

  const words = name.split(' ');

  if (order === 'family-first') {
    const end = words.findIndex((word) => !PARTICLE.test(word)) + 1;

    return whenComplete(words.slice(end).join(' '), words.slice(0, end).join(' '));
  }

  const particle = words.findIndex((word, index) => index > 0 && PARTICLE.test(word));
  const start = particle > 0 ? particle : words.length - 1;

  return whenComplete(words.slice(0, start).join(' '), words.slice(start).join(' '));
}

function whenComplete(givenName: string, familyName: string): SplitName | undefined {
  return givenName && familyName ? { givenName, familyName } : undefined;
}
