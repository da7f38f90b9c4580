/** The record says what happened, in the same transaction, and does not know who listens. */

import type { Centre, Db } from '../../0-ground/context.ts';
import type { Person, StandardName } from '../../0-ground/person.ts';
import type { TestRow } from './access.ts';
import type { Consent, RecordedResult } from './tables.ts';

/** `test` is the row as it was before the change. */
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

export interface Erased {
  centre: Centre;
  tx: Db;
  testIds: string[];
}

interface Events {
  registered: Registered;

  /** Also a correction or a withdrawal. */
  resultSaved: ResultSaved;
  personCorrected: PersonCorrected;
  consentWithdrawn: Happening;

  /** Said while the tests are still there. The database then drops the rows that name them. */
  erased: Erased;
}

/** Whoever acts on the record. What a reaction throws undoes the whole change. */
export type Outlet = { [Name in keyof Events]?: (event: Events[Name]) => Promise<void> };

declare module '../../0-ground/context.ts' {
  interface Centre {
    outlets: readonly Outlet[];
  }
}

export async function announce<Name extends keyof Events>(
  name: Name,
  event: Events[Name],
): Promise<void> {
  for (const outlet of event.centre.outlets) await outlet[name]?.(event);
}
