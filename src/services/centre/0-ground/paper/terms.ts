import type { RapidTestKind } from '#protocol/results/codes.ts';
import type { Disease } from './contents.ts';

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
