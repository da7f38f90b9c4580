/** What each printout shows. Plain data: the renderers read no database and no clock. */

import type { Language } from '#locales/languages.ts';
import type { Names } from '#protocol/people/names.ts';
import type { RapidTestKind } from '#protocol/results/codes.ts';
import type { DISEASES, FINDINGS } from '../findings.ts';
import type { Person } from '../person.ts';

export type Disease = (typeof DISEASES)[number];
export type Finding = (typeof FINDINGS)[number];
export type NamedPerson = Pick<Person, keyof Names | 'birthDate'>;

export interface Printout {
  /** Marks every page, so that nobody takes it for a real one. */
  training: boolean;
  printedAt: Date;
}

export interface PrintedSite {
  name: string;
  address: string;

  /** Times are printed as the site's clocks showed them. */
  timeZone: string;
  phone?: string | null;
  email?: string | null;

  /** The nine-digit number of a medical practice. */
  bsnr?: string | null;
}

export interface PrintedKit {
  name: string;

  /** As the authority lists it, such as `AT116/21`. */
  id?: string | null;
  manufacturer?: string | null;
  lot?: string | null;
}

export interface Sample {
  site: PrintedSite;
  sampleId: string;
  sampledAt: Date;
}

export interface SampleLabel extends Printout, Sample {
  person: NamedPerson;
}

/** Has no name on it: slips get lost. */
export interface PickupSlip extends Printout, Sample {
  pickupAt: Date;
  appLink?: string | null;
}

export interface ProfileCard extends Printout {
  person: NamedPerson;
  vCard: string;
}

export interface FinishedTest extends Sample {
  organisation: string;
  person: Person;
  disease: Disease;
  kind: RapidTestKind;
  kit?: PrintedKit | null;
  resultAt: Date;
}

export interface ResultCertificate extends Printout, FinishedTest {
  outcome: Finding;

  /** That of the person's consent. */
  language?: Language;

  /** The staff member who read the result. */
  tester: string;

  /** Whether this result takes the place of an earlier one. */
  isCorrection?: boolean;
  appLink?: string | null;

  /** The text that starts with `HC1:`. */
  euCertificate?: string | null;
}

export interface HealthOfficeReport extends Printout, FinishedTest {
  /** Present when a positive result that was reported no longer stands. */
  followUp?: {
    outcome: Exclude<Finding, 'positive'> | 'withdrawn';
    reason: string | null;
    reportedAt: Date;
  } | null;

  /** Who prints the report, for questions. */
  reporter: string;
}
