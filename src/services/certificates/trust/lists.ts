import { groupRevocations } from '#protocol/certificates/revocation.ts';
import type { Rule } from '#protocol/certificates/rules.ts';
import type { Revocations, TrustLists, ValueSets } from '#protocol/certificates/trust-lists.ts';
import type { Certificates } from '../ground/context.ts';
import { countriesOf } from '../ground/settings.ts';
import { BUILT_IN_VALUE_SETS } from './built-in-value-sets.ts';
import { readEntries } from './entries.ts';
import { readRevocations } from './revocations.ts';
import type { ValueSet } from './tables.ts';
import { trainingRules } from './training-rules.ts';

/** The EU's own rules are a template for states, and no destination. */
const TEMPLATE = 'EU';

export async function currentRules(certificates: Certificates): Promise<Rule[]> {
  const { ports, settings } = certificates;
  const imported = await readEntries(certificates, 'rules');
  const examples = ports.training ? trainingRules(settings.country) : [];

  return [
    ...imported,
    ...examples.filter((rule) => !imported.some(({ Country }) => Country === rule.Country)),
  ];
}

/** An imported set takes the place of the built-in one of its id and language. */
export async function currentValueSets(certificates: Certificates): Promise<ValueSet[]> {
  const all = [...BUILT_IN_VALUE_SETS, ...(await readEntries(certificates, 'value-sets'))];

  return [...new Map(all.map((set) => [`${set.id} ${set.language}`, set])).values()];
}

/** The English set says which codes there are; another language only words them. */
export function inLanguage(sets: ValueSet[], language: string): ValueSets {
  const textsOf = (id: string, wanted: string): ValueSet['texts'] | undefined =>
    sets.find((set) => set.id === id && set.language === wanted)?.texts;

  const translated = sets.map(({ id, texts }) => {
    const words = new Map(Object.entries(textsOf(id, language) ?? {}));
    const codes = Object.entries(textsOf(id, 'en') ?? texts);

    return [id, Object.fromEntries(codes.map(([code, text]) => [code, words.get(code) ?? text]))];
  });

  return Object.fromEntries(translated);
}

export async function currentSignersAndRules(
  certificates: Certificates,
): Promise<Omit<TrustLists, 'valueSets' | 'revocations'>> {
  const rules = await currentRules(certificates);
  const ofType = (type: string): Rule[] => rules.filter(({ Type }) => Type.toLowerCase() === type);

  const acceptanceRules = ofType('acceptance');
  const ruling = acceptanceRules.map(({ Country }) => Country).filter((code) => code !== TEMPLATE);

  return {
    signers: await readEntries(certificates, 'signers'),
    countries: [...new Set([...countriesOf(certificates.settings), ...ruling])].sort(),
    acceptanceRules,
    invalidationRules: ofType('invalidation'),
    boosterRules: ofType('boosternotification'),
  };
}

export async function currentRevocations({ db }: Certificates): Promise<Revocations> {
  return groupRevocations(await readRevocations(db.read));
}

export async function currentLists(certificates: Certificates): Promise<TrustLists> {
  return {
    ...(await currentSignersAndRules(certificates)),
    valueSets: inLanguage(await currentValueSets(certificates), 'en'),
    revocations: await currentRevocations(certificates),
  };
}
