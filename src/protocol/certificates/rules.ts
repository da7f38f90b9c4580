import { type CertLogicExpression, evaluate } from 'certlogic-js';
import type { Claims } from './types.ts';

/** A business rule, with the EU's field names. */
export interface Rule {
  Identifier: string;

  /** `Acceptance`, `Invalidation` or `BoosterNotification`, in any case. */
  Type: string;
  Country: string;
  Region?: string;
  Version: string;
  SchemaVersion: string;
  Engine: string;
  EngineVersion: string;

  /** `General`, `Vaccination`, `Test` or `Recovery`, in any case. */
  CertificateType: string;
  Description: { lang: string; desc: string }[];
  ValidFrom: string;
  ValidTo: string;
  AffectedFields: string[];
  Logic: unknown;
}

export type Verdict = 'passed' | 'failed' | 'open';

/**
 * Evaluates a CertLogic expression.
 *
 * @throws when the expression is malformed or does not fit the data.
 * @example
 * evaluateLogic(rule.Logic, { payload: certificate.hcert, external: { validationClock } });
 */
export function evaluateLogic(logic: unknown, data: object): unknown {
  // The evaluator checks the expression's form as it goes.
  return evaluate(logic as CertLogicExpression, data);
}

/** CertLogic counts an empty array or object as false. */
export function isTruthy(value: unknown): boolean {
  return typeof value === 'object' && value ? Object.keys(value).length > 0 : Boolean(value);
}

export function describeRule({ Description, Identifier }: Rule, language: string): string {
  const inLanguage = (wanted: string): string | undefined =>
    Description.find(({ lang }) => lang.slice(0, 2).toLowerCase() === wanted.slice(0, 2))?.desc;

  return inLanguage(language) ?? inLanguage('en') ?? Description[0]?.desc ?? Identifier;
}

/** A country's rules for a type of certificate at a time, each in its highest version. */
export function rulesInForce(
  rules: Rule[],
  { country, type, at }: { country: string; type: string; at: Date },
): Rule[] {
  const ascending = rules
    .filter((rule) => rule.Country.toUpperCase() === country.toUpperCase())
    .filter((rule) => ['general', type].includes(rule.CertificateType.toLowerCase()))
    .filter((rule) => new Date(rule.ValidFrom) <= at && at <= new Date(rule.ValidTo))
    .sort((a, b) => compareVersions(a.Version, b.Version));

  const highest = new Map(ascending.map((rule) => [rule.Identifier, rule]));
  return [...highest.values()].sort((a, b) => a.Identifier.localeCompare(b.Identifier, 'en'));
}

/** A rule is open if it is for another engine or schema, or gives no yes or no. */
export function verdictOf(rule: Rule, payload: Claims['hcert'], external: object): Verdict {
  const isForUs =
    rule.Engine.toUpperCase() === 'CERTLOGIC' &&
    compareVersions(rule.EngineVersion, '1.0.0') <= 0 &&
    compareVersions(payload.ver, rule.SchemaVersion) >= 0 &&
    Number.parseInt(payload.ver, 10) === Number.parseInt(rule.SchemaVersion, 10);

  return isForUs ? verdictOfLogic(rule.Logic, { payload, external }) : 'open';
}

/** Whether the issuing country has withdrawn a vaccination or recovery certificate by a rule. */
export function isBlocked(
  { type, hcert, issuer }: Pick<Claims, 'hcert' | 'issuer'> & { type: string },
  invalidationRules: Rule[],
  at: Date,
): boolean {
  if (type === 'test') return false;

  const data = { payload: hcert, external: { validationClock: at.toISOString() } };

  return rulesInForce(invalidationRules, { country: issuer, type, at }).some(
    (rule) => verdictOfLogic(rule.Logic, data) === 'failed',
  );
}

function verdictOfLogic(logic: unknown, data: object): Verdict {
  try {
    const value = evaluateLogic(logic, data);
    if (typeof value !== 'boolean') return 'open';

    return value ? 'passed' : 'failed';
  } catch {
    return 'open';
  }
}

function compareVersions(a: string, b: string): number {
  return a.localeCompare(b, 'en', { numeric: true });
}
