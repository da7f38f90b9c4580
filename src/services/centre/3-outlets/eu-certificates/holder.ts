/** How a certificate names its holder. One name is enough, and so is a year of birth. */

import { HttpError } from '#platform/http/errors.ts';
import {
  NAME_PARTS,
  type NamePart,
  standardNameOf,
  tooLongForCertificate,
} from '#protocol/people/names.ts';
import { type Person, type StandardName, standardName } from '../../0-ground/person.ts';

/** Refuses a name that the certificate would cut or leave out. */
export function requireStandardName(person: Person, entered?: StandardName): StandardName {
  const tooLong = tooLongForCertificate(person).map((part) => `person.${part}`);

  if (tooLong.length > 0) {
    const message =
      'An EU certificate holds 80 characters of a name. Shorten it as the passport does.';
    throw new HttpError(400, 'unfit-for-certificate', message, tooLong);
  }

  const name = entered ?? standardNameOf(person);
  const lacking = NAME_PARTS.filter((part) => person[part] && !isSpelt(name, part));

  if (lacking.length > 0) {
    const fields = lacking.map((part) => `standardName.${part}`);
    const message = 'Enter the name as the passport spells it, in up to 80 characters.';
    throw new HttpError(400, 'standard-name-needed', message, fields);
  }

  return {
    givenName: person.givenName && name.givenName,
    familyName: person.familyName && name.familyName,
  };
}

/** What staff copied from the passport stays, unless the correction gives another spelling. */
export function standardNameAfter(
  known: StandardName,
  earlier: Person,
  person: Person,
): StandardName {
  const [before, now] = [standardNameOf(earlier), standardNameOf(person)];

  const spelling = (part: NamePart): string =>
    now[part] && now[part] !== before[part] ? now[part] : known[part];

  return requireStandardName(person, {
    givenName: spelling('givenName'),
    familyName: spelling('familyName'),
  });
}

function isSpelt(name: StandardName, part: NamePart): boolean {
  return name[part] !== '' && standardName.shape[part].safeParse(name[part]).success;
}
