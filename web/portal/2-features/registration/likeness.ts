import type { BodyOf } from '../../0-ground/api/call.ts';

type Person = BodyOf<'POST /api/tests'>['person'];

const IDENTITY = ['givenName', 'familyName', 'birthDate'] as const;
const CONTACT = ['email', 'phone'] as const;

/** Only staff can tell a mended typo from a twin sister. */
export function mayBeOnePerson(one: Person, other: Person): boolean {
  const theirs = IDENTITY.map((part) => folded(other[part]));

  // In any place, since swapped names are a typo too.
  return IDENTITY.filter((part) => theirs.includes(folded(one[part]))).length >= 2;
}

/** An address that was left in the form would bring one person's result to the other. */
export function sharedContact(one: Person, other: Person): string[] {
  return CONTACT.flatMap((way) => {
    const own = one[way];

    return own && folded(own) === folded(other[way]) ? [own] : [];
  });
}

function folded(text = ''): string {
  return text.trim().toLowerCase();
}
