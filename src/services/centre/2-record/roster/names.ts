import type { NameOrder } from './options.ts';

export interface SplitName {
  givenName: string;
  familyName: string;
  isOrderAssumed: boolean;
}

const SALUTATION = /^(?:herrn?|frau|hr\.|fr\.|mrs?\.?|ms\.?|miss) (?=\S+ )/i;

/** Words that belong to the family name after them. Not "Ben" or "Al": they are given names too. */
const PARTICLE = /^(?:von|vom|van|zu|zum|zur|de|del|della|den|der|di|da|dos|du|la|le|ten|ter|el)$/i;

/**
 * Splits at a comma, or else takes the word at one end for the family name. `headed` is the order
 * that the column's heading gives, and `stated` the one that the reader chose.
 */
export function splitName(
  whole: string,
  headed: NameOrder | undefined,
  stated: NameOrder | undefined,
): SplitName | undefined {
  const name = whole.replace(SALUTATION, '');
  const hasComma = name.includes(',');

  const order = hasComma ? (headed ?? 'family-first') : (stated ?? headed ?? 'given-first');
  const words = name.split(hasComma ? ',' : ' ').map((word) => word.trim());
  const cut = hasComma ? 1 : cutIn(words, order);

  const [first, second] = [words.slice(0, cut).join(' '), words.slice(cut).join(' ').trim()];
  if (!first || !second) return undefined;

  const [givenName, familyName] = order === 'given-first' ? [first, second] : [second, first];
  return { givenName, familyName, isOrderAssumed: !hasComma && !stated && !headed };
}

/** How many of the words belong to the name that comes first. */
function cutIn(words: string[], order: NameOrder): number {
  if (order === 'family-first') return words.findIndex((word) => !PARTICLE.test(word)) + 1;

  const particle = words.findIndex((word, index) => index > 0 && PARTICLE.test(word));
  return particle > 0 ? particle : words.length - 1;
}
