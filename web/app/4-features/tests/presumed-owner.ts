import { clock } from '#app/1-basics/time/clock.ts';
import { nameOn, type StoredTest } from '#app/2-records/holdings/stored-test.ts';

const OWNERS_AGE = 16;

/**
 * Whose a new test is taken to be: a family member's name, nothing for the owner, or `null` where
 * the person must say. A guess would put someone else's result in the place of the owner's (A13).
 */
export function presumedOwner(
  { person }: Pick<StoredTest, 'person'>,
  stored: StoredTest[],
): string | undefined | null {
  if (stored.some(({ familyMember }) => familyMember === undefined)) return null;

  return person && isChild(person.birthDate) ? nameOn({ person }) : undefined;
}

function isChild(birthDate: string): boolean {
  const grownUp = new Date(birthDate);
  grownUp.setUTCFullYear(grownUp.getUTCFullYear() + OWNERS_AGE);

  return grownUp.getTime() > clock.now();
}
