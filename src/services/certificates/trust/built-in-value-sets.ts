import { LANGUAGE_CODES, type Language } from '#locales/languages.ts';
import { textsIn } from '#platform/base/catalogues.ts';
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

type Sets = [Field, Record<string, string>][];

/**
 * The eHealth Network's codes for the vaccines that the EU or the WHO approved. The list of test
 * devices changed monthly, and is left to an import. Other languages fall back on the English names.
 */
const NAMES: Sets = [
  ['tg', { [COVID_19]: 'COVID-19' }],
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
];

function translated(language: Language): Sets {
  const t = textsIn(language, 'wallet.values');

  return [
    ['tt', { [ANTIGEN_TEST]: t('antigenTest'), [NUCLEIC_ACID_TEST]: t('nucleicAcidTest') }],
    ['tr', { [NOT_DETECTED]: t('notDetected'), [DETECTED]: t('detected') }],
    [
      'vp',
      {
        J07BX03: t('vaccine'),
        '28531000087107': t('vaccine'),
        '1119349007': t('mrnaVaccine'),
        '1119305005': t('antigenVaccine'),
        '1162643001': t('proteinVaccine'),
        '1157024006': t('inactivatedVaccine'),
        '29061000087103': t('vectorVaccine'),
      },
    ],
  ];
}

export const BUILT_IN_VALUE_SETS: ValueSet[] = LANGUAGE_CODES.flatMap((language) =>
  [...(language === 'en' ? NAMES : []), ...translated(language)].map(([field, texts]) => ({
    id: VALUE_SET_IDS[field],
    language,
    texts,
  })),
);
