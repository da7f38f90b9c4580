import {
  ANTIGEN_TEST,
  COVID_19,
  DETECTED,
  NOT_DETECTED,
  NUCLEIC_ACID_TEST,
} from '#protocol/certificates/codes.ts';
import { VALUE_SET_IDS } from '#protocol/certificates/trust-lists.ts';
import type { ValueSet } from './tables.ts';

type Field = keyof typeof VALUE_SET_IDS;

/**
 * The eHealth Network's codes for the vaccines that the EU or the WHO approved. The list of test
 * devices changed monthly, and is left to an import. The translations are model-translated.
 */
const TEXTS: Record<string, [Field, Record<string, string>][]> = {
  en: [
    ['tg', { [COVID_19]: 'COVID-19' }],
    [
      'tt',
      { [ANTIGEN_TEST]: 'Rapid antigen test', [NUCLEIC_ACID_TEST]: 'Nucleic acid test (PCR)' },
    ],
    ['tr', { [NOT_DETECTED]: 'Not detected', [DETECTED]: 'Detected' }],
    [
      'vp',
      {
        J07BX03: 'COVID-19 vaccine',
        '28531000087107': 'COVID-19 vaccine',
        '1119349007': 'mRNA vaccine',
        '1119305005': 'Antigen vaccine',
        '1162643001': 'Protein vaccine',
        '1157024006': 'Inactivated vaccine',
        '29061000087103': 'Viral vector vaccine',
      },
    ],
    [
      'mp',
      {
        'EU/1/20/1528': 'Comirnaty',
        'EU/1/20/1507': 'Spikevax',
        'EU/1/21/1529': 'Vaxzevria',
        'EU/1/20/1525': 'Jcovden',
        'EU/1/21/1618': 'Nuvaxovid',
        'NVX-CoV2373': 'Nuvaxovid',
        'EU/1/21/1624': 'COVID-19 Vaccine Valneva',
        'EU/1/21/1580': 'VidPrevtyn Beta',
        'EU/1/22/1709': 'Bimervax',
        'BBIBP-CorV': 'BBIBP-CorV',
        'WIBP-CorV': 'WIBP-CorV',
        'Inactivated-SARS-CoV-2-Vero-Cell': 'Inactivated SARS-CoV-2 (Vero Cell)',
        Convidecia: 'Convidecia',
        CoronaVac: 'CoronaVac',
        Covaxin: 'Covaxin',
        Covishield: 'Covishield',
        Covovax: 'Covovax',
      },
    ],
    [
      'ma',
      {
        'ORG-100030215': 'BioNTech',
        'ORG-100031184': 'Moderna',
        'ORG-100001699': 'AstraZeneca',
        'ORG-100001417': 'Janssen-Cilag',
        'ORG-100032020': 'Novavax',
        'ORG-100036422': 'Valneva',
        'ORG-100000788': 'Sanofi Pasteur',
        'ORG-100036914': 'Hipra',
        'ORG-100013793': 'CanSino',
        'ORG-100020693': 'Sinopharm, Beijing',
        'Sinopharm-WIBP': 'Sinopharm, Wuhan',
        'ORG-100001981': 'Serum Institute of India',
        'Sinovac-Biotech': 'Sinovac',
        'Bharat-Biotech': 'Bharat Biotech',
      },
    ],
  ],
  de: [
    [
      'tt',
      { [ANTIGEN_TEST]: 'Antigen-Schnelltest', [NUCLEIC_ACID_TEST]: 'Nukleinsäuretest (PCR)' },
    ],
    ['tr', { [NOT_DETECTED]: 'Nicht nachgewiesen', [DETECTED]: 'Nachgewiesen' }],
    [
      'vp',
      {
        J07BX03: 'COVID-19-Impfstoff',
        '28531000087107': 'COVID-19-Impfstoff',
        '1119349007': 'mRNA-Impfstoff',
        '1119305005': 'Antigen-Impfstoff',
        '1162643001': 'Proteinimpfstoff',
        '1157024006': 'Totimpfstoff',
        '29061000087103': 'Vektorimpfstoff',
      },
    ],
  ],
  tr: [
    [
      'tt',
      { [ANTIGEN_TEST]: 'Hızlı antijen testi', [NUCLEIC_ACID_TEST]: 'Nükleik asit testi (PCR)' },
    ],
    ['tr', { [NOT_DETECTED]: 'Tespit edilmedi', [DETECTED]: 'Tespit edildi' }],
    [
      'vp',
      {
        J07BX03: 'COVID-19 aşısı',
        '28531000087107': 'COVID-19 aşısı',
        '1119349007': 'mRNA aşısı',
        '1119305005': 'Antijen aşısı',
        '1162643001': 'Protein aşısı',
        '1157024006': 'İnaktif aşı',
        '29061000087103': 'Viral vektör aşısı',
      },
    ],
  ],
};

export const BUILT_IN_VALUE_SETS: ValueSet[] = Object.entries(TEXTS).flatMap(([language, sets]) =>
  sets.map(([field, texts]) => ({ id: VALUE_SET_IDS[field], language, texts })),
);
