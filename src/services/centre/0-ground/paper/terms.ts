import type { RapidTestKind } from '#protocol/results/codes.ts';
import type { Person } from '../person.ts';
import type { Disease, Finding } from './contents.ts';

export type Bilingual = readonly [german: string, english: string];

export const both = (term: Bilingual): string => term.join(' · ');

interface DiseaseTerms {
  name: string;
  pathogen: string;
  loinc: Record<RapidTestKind, string>;
}

export const DISEASE_TERMS: Record<Disease, DiseaseTerms> = {
  'covid-19': {
    name: 'COVID-19',
    pathogen: 'SARS-CoV-2',
    loinc: { antigen: '97097-0', 'rapid-pcr': '94500-6' },
  },
};

export const KIND_TERMS: Record<RapidTestKind, Bilingual> = {
  antigen: ['Antigen-Schnelltest', 'Rapid antigen test'],
  'rapid-pcr': ['PCR-Schnelltest (NAAT)', 'Rapid PCR test (NAAT)'],
};

export const FINDING_TERMS: Record<Finding, Bilingual> = {
  negative: ['negativ', 'negative'],
  positive: ['positiv', 'positive'],
  invalid: ['ungültig', 'invalid'],
};

export const SEX_TERMS: Record<NonNullable<Person['sex']>, Bilingual> = {
  female: ['weiblich', 'female'],
  male: ['männlich', 'male'],
  diverse: ['divers', 'diverse'],
};
