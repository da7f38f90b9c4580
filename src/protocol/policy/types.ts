import type { Validity } from '../certificates/state.ts';
import type { Certificate, CertificateType } from '../certificates/types.ts';
import { BefundError } from '../lib/errors.ts';

/** The states of a certificate that its issuer signed and still stands by. */
export const GENUINE: Validity[] = ['valid', 'expiring', 'expired'];

/** A certificate together with what the trust lists say of it. */
export interface Held {
  certificate: Certificate;
  state: Validity;
}

export type Wording = Record<'de' | 'en' | 'tr', string>;

export type OneOrMore<Value> = Value | Value[];

/** A number stands for exactly itself. `min` and `max` are inclusive. */
export type Range = number | { min?: number; max?: number; below?: number };

/** What a certificate must be like: the name of a term, or tests that must all hold. */
export type Condition = string | Tests;

export interface Tests {
  is?: OneOrMore<Condition>;
  any?: Condition[];
  not?: Condition;

  type?: OneOrMore<CertificateType>;
  state?: OneOrMore<Validity>;
  issuer?: OneOrMore<string>;
  idContains?: OneOrMore<string>;

  /** Names of the policy's lists of codes. */
  product?: OneOrMore<string>;
  testType?: OneOrMore<string>;
  testResult?: OneOrMore<string>;

  dose?: Range;
  series?: Range;
  dosesBeyondSeries?: Range;
  ageDays?: Range;
  ageHours?: Range;
  daysPastExpiry?: Range;

  /** Tests on the person's other certificates. */
  earlier?: Condition;
  holds?: Condition;
  newestOf?: Condition;
  replacedBy?: Condition;
}

/** Applies to a person when one of their certificates meets `when`, and always without it. */
export interface Outcome {
  id: string;
  when?: Condition;
  title: Wording;
  text: Wording;
}

export interface Admission extends Outcome {
  badge?: string;
}

export const RENEWAL_ACTIONS = ['renew', 'extend'] as const;

export type RenewalAction = (typeof RENEWAL_ACTIONS)[number];

export interface RenewalRule {
  action: RenewalAction;
  when: Condition;

  /** Which earlier certificates are sent along. */
  accompanying?: { take: 'first' | 'newest'; count: number; of: Condition }[];
  title: Wording;
  text: Wording;
}

/** The format that docs/policy.md describes. In every list, the first match wins. */
export interface Policy {
  format: 1;
  name: string;
  codes: Record<string, string[]>;
  terms: Record<string, Condition>;
  blocking?: { when: Condition; text: Wording }[];
  admission?: Admission[];
  mostRelevant: Condition[];
  switch?: { tests: Condition[]; testFirst: boolean; proofLabel: Wording; testLabel: Wording };
  vaccination?: Outcome[];
  notices?: Outcome[];
  renewal?: RenewalRule[];
}

/** A policy cannot be used. The message lists `faults`, each with its line. */
export class PolicyError extends BefundError<'policy'> {
  readonly faults: string[];

  constructor(faults: string[]) {
    super('policy', faults.join('\n'));
    this.faults = faults;
  }
}

export function listOf<Value>(value: OneOrMore<Value> | undefined): Value[] {
  if (value === undefined) return [];

  return Array.isArray(value) ? value : [value];
}
