import type { Rule } from './rules.ts';

/** The EU's value sets, by the field that they explain. */
export const VALUE_SET_IDS = {
  vp: 'sct-vaccines-covid-19',
  mp: 'vaccines-covid-19-names',
  ma: 'vaccines-covid-19-auth-holders',
  tg: 'disease-agent-targeted',
  tt: 'covid-19-lab-test-type',
  device: 'covid-19-lab-test-manufacturer-and-name',
  tr: 'covid-19-lab-result',
  co: 'country-2-codes',
} as const;

/** Display texts, by value set id and code. */
export type ValueSets = Record<string, Record<string, string>>;

/** Revoked hashes, by kid followed by hash type. All in lower-case hex. */
export type Revocations = Record<string, string[]>;

/** Both in Base64; the certificate is DER. */
export interface ListedSigner {
  kid: string;
  certificate: string;
}

/** All that an offline check needs. It is plain JSON, and can be stored as it is. */
export interface TrustLists {
  signers: ListedSigner[];
  valueSets: ValueSets;
  countries: string[];
  acceptanceRules: Rule[];
  invalidationRules: Rule[];
  boosterRules: Rule[];
  revocations: Revocations;
}

export const NO_TRUST_LISTS: TrustLists = {
  signers: [],
  valueSets: {},
  countries: [],
  acceptanceRules: [],
  invalidationRules: [],
  boosterRules: [],
  revocations: {},
};

/** What a code means, or the code itself if the lists do not know it. */
export function displayText(
  { valueSets }: Pick<TrustLists, 'valueSets'>,
  field: keyof typeof VALUE_SET_IDS,
  code: string,
): string {
  const texts = valueSets[VALUE_SET_IDS[field]] ?? {};

  return (Object.hasOwn(texts, code) && texts[code]) || code;
}
