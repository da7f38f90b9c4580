/** How the tests on a phone bear on each other. */

import type { StoredTest } from '#app/2-records/holdings/stored-test.ts';
import { stateOf } from '#app/2-records/results/states.ts';
import { days } from '#protocol/lib/time.ts';

/** After this, a PCR test is about another infection. */
const FOLLOWS_WITHIN = days(14);

export interface FollowUp {
  rapid: StoredTest;
  pcr: StoredTest;
  verdict: 'confirmed' | 'unconfirmed' | 'open';
}

export function timeOf({ testedAt, registeredAt }: StoredTest): number {
  return testedAt ?? registeredAt;
}

/**
 * The owner has one current rapid test and one current PCR test (A4). Those before them stay, so
 * that a second test never costs a result (A13).
 */
export function isEarlier(test: StoredTest, stored: StoredTest[]): boolean {
  const isSuccessor = (other: StoredTest): boolean =>
    other.familyMember === undefined &&
    isRapid(other) === isRapid(test) &&
    (timeOf(other) - timeOf(test) || other.registeredAt - test.registeredAt) > 0;

  return test.familyMember === undefined && stored.some(isSuccessor);
}

/** The positive rapid test and the PCR test after it, where `test` is one of the two. */
export function followUpOf(
  test: StoredTest,
  stored: StoredTest[],
  now: number,
): FollowUp | undefined {
  const theirs = stored
    .filter((other) => isSamePerson(test, other))
    .sort((a, b) => timeOf(b) - timeOf(a));

  const pairs = theirs
    .filter((rapid) => isRapid(rapid) && stateOf(rapid, now) === 'positive')
    .flatMap((rapid) => theirs.filter((pcr) => follows(pcr, rapid)).map((pcr) => ({ rapid, pcr })))
    .filter(({ rapid, pcr }) => rapid.id === test.id || pcr.id === test.id)
    .map((pair) => ({ ...pair, verdict: verdictOf(pair.pcr, now) }));

  return pairs.find(({ verdict }) => verdict !== 'open') ?? pairs[0];
}

function verdictOf(pcr: StoredTest, now: number): FollowUp['verdict'] {
  const state = stateOf(pcr, now);
  if (state === 'positive') return 'confirmed';

  return state === 'negative' ? 'unconfirmed' : 'open';
}

function follows(pcr: StoredTest, rapid: StoredTest): boolean {
  const gap = timeOf(pcr) - timeOf(rapid);

  return !isRapid(pcr) && gap >= 0 && gap <= FOLLOWS_WITHIN;
}

function isRapid({ kind }: StoredTest): boolean {
  return kind === 'antigen';
}

/** What the codes say counts too, since a test may be filed under the wrong person. */
function isSamePerson(one: StoredTest, other: StoredTest): boolean {
  const codesDiffer =
    one.person &&
    other.person &&
    (one.person.birthDate !== other.person.birthDate ||
      one.person.givenName.toLowerCase() !== other.person.givenName.toLowerCase());

  return one.familyMember === other.familyMember && !codesDiffer;
}
