/** The record says what happened, in the same transaction, and does not know who listens. */

import type { RapidTestKind } from '#protocol/results/codes.ts';
import type { TestId } from '#protocol/results/ids.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import type { Person, StandardName } from '../../0-ground/person.ts';
import type { TestRow } from './access.ts';
import type { Consent, RecordedResult } from './tables.ts';
import type { Inquiry, Standing, Way, WaysOf } from './ways.ts';

/** `test` is the row as it is now. */
export interface Happening {
  centre: Centre;
  tx: Db;
  test: TestRow;
}

export interface Registered extends Happening {
  person: Person;
  consent: Consent;
  standardName: StandardName | undefined;
}

export interface ResultSaved extends Happening {
  resultId: string;
  outcome: RecordedResult['outcome'];
  previous: RecordedResult['outcome'] | undefined;
}

export interface PersonCorrected extends Happening {
  earlier: Person;
  person: Person;
}

export interface TestCorrected extends Happening {
  earlier: TestRow;
}

/** A code that no test or booking uses any more. */
export interface CodeEnded {
  centre: Centre;
  tx: Db;
  organisationId: string;
  code: { kind: RapidTestKind; id: TestId };
}

export interface ConsentChanged extends Happening {
  earlier: Consent;
  consent: Consent;
  standardName?: StandardName;
}

export interface OfTests {
  centre: Centre;
  tx: Db;
  testIds: string[];
}

interface Events {
  registered: Registered;

  /** Also a correction or a withdrawal. */
  resultSaved: ResultSaved;
  personCorrected: PersonCorrected;

  /** Its kit, lot, reason or sample time. */
  testCorrected: TestCorrected;

  /** Also a withdrawal. */
  consentChanged: ConsentChanged;

  /** The test has another code now, or none. */
  codeReplaced: Happening;
  codeEnded: CodeEnded;
  cancelled: Happening;

  /** Said while the tests are still there. The database then drops the rows that name them. */
  erased: OfTests;

  /** Outlets say these three, for each other. Results have come nearer to their people. */
  progressed: OfTests;

  /** A way has closed. */
  setBack: Happening;

  /** The record may be behind what the person was told, as after a restore. */
  doubted: Happening;
}

type Reactions = { [Name in keyof Events]?: (event: Events[Name]) => Promise<void> };

/** Whoever acts on the record. What a reaction throws undoes the whole change. */
export type Outlet = Reactions & { ways?: WaysOf };

declare module '../../0-ground/context.ts' {
  interface Centre {
    outlets: readonly Outlet[];
  }
}

export async function announce<Name extends keyof Events>(
  name: Name,
  event: Events[Name],
): Promise<void> {
  const outlets: readonly Reactions[] = event.centre.outlets;

  for (const outlet of outlets) await outlet[name]?.(event);
}

/** Asks every outlet how far these tests' results have got. */
export async function askForWays(inquiry: Inquiry): Promise<(test: Standing) => Way[]> {
  const answers: Awaited<ReturnType<WaysOf>>[] = [];

  for (const { ways } of inquiry.centre.outlets) if (ways) answers.push(await ways(inquiry));
  return (test) => answers.flatMap((waysOf) => waysOf(test));
}
