import { toBase64 } from '../lib/base64.ts';
import { type Rule, rulesInForce, type Verdict, verdictOf } from './rules.ts';
import { type CertificateState, certificateState } from './state.ts';
import { type TrustLists, VALUE_SET_IDS } from './trust-lists.ts';
import type { Certificate } from './types.ts';

export interface CountryCheck extends CertificateState {
  /** `passed` also when the country has no rules. */
  result: 'technical-failure' | Verdict;
  rules: { rule: Rule; verdict: Verdict }[];
}

/**
 * Checks a certificate against a country's acceptance rules and its issuer's invalidation rules,
 * for a time that may lie ahead.
 *
 * @example
 * const { result, rules } = await checkForCountry(certificate, lists, { country: 'AT', at });
 */
export async function checkForCountry(
  certificate: Certificate,
  lists: TrustLists,
  { country, at }: { country: string; at: Date },
): Promise<CountryCheck> {
  const { type, issuer, hcert } = certificate;
  const state = await certificateState(certificate, lists, at);

  const external = { ...externalOf(certificate, lists, at), countryCode: country };
  const rules = [
    ...rulesInForce(lists.acceptanceRules, { country, type, at }),
    ...rulesInForce(lists.invalidationRules, { country: issuer, type, at }),
  ].map((rule) => ({ rule, verdict: verdictOf(rule, hcert, external) }));

  const verdicts = rules.map(({ verdict }) => verdict);
  return { ...state, rules, result: resultOf(state, verdicts) };
}

function resultOf({ state }: CertificateState, verdicts: Verdict[]): CountryCheck['result'] {
  if (['invalid', 'expired', 'revoked'].includes(state)) return 'technical-failure';
  if (state === 'blocked' || verdicts.includes('failed')) return 'failed';

  return verdicts.includes('open') ? 'open' : 'passed';
}

function externalOf(certificate: Certificate, lists: TrustLists, at: Date): object {
  const { issuer, issuedAt, expiresAt, cose } = certificate;
  const codes = Object.entries(lists.valueSets).map(([id, texts]) => [id, Object.keys(texts)]);

  return {
    validationClock: at.toISOString(),
    valueSets: { [VALUE_SET_IDS.co]: lists.countries, ...Object.fromEntries(codes) },
    issuerCountryCode: issuer,
    exp: expiresAt.toISOString(),
    iat: issuedAt.toISOString(),
    kid: cose.kid ? toBase64(cose.kid) : '',
    region: '',
  };
}
