/** Germany's rules at two points in time, as policies to use or to start from. */

import type { Policy } from '#protocol/policy/types.ts';
import { ADMISSION } from './admission.ts';
import { RENEWAL } from './renewal.ts';
import { termsWith } from './terms.ts';
import { VACCINATION } from './vaccination.ts';
import { wordingOf } from './wording.ts';

export const PROFILE_NAMES = ['2022-08', 'final'] as const;

export type ProfileName = (typeof PROFILE_NAMES)[number];

const MRNA = ['EU/1/20/1528', 'EU/1/20/1507'];
const JANSSEN = ['EU/1/20/1525'];
const TWO_DOSES = [...MRNA, 'EU/1/21/1529', 'EU/1/21/1618', 'NVX-CoV2373'];

const SWITCH: NonNullable<Policy['switch']> = {
  tests: ['current PCR test', 'current rapid test'],
  testFirst: false,
  proofLabel: wordingOf('switch.proof'),
  testLabel: wordingOf('switch.test'),
};

const august2022: Policy = {
  format: 1,
  name: 'DE 2022-08',
  codes: {
    mRNA: MRNA,
    Janssen: JANSSEN,
    'two doses': TWO_DOSES,
    approved: [...TWO_DOSES, ...JANSSEN],
    WHO: [],
    PCR: ['LP6464-4'],
    antigen: ['LP217198-3'],
    negative: ['260415000'],
  },
  terms: termsWith({ pcrHours: 72, antigenHours: 48 }),
  blocking: [],
  admission: ADMISSION,
  mostRelevant: [
    { is: 'immune', not: 'old recovery' },
    'current PCR test',
    'current rapid test',
    'vaccination',
    { type: 'recovery' },
  ],
  switch: SWITCH,
  vaccination: VACCINATION,
  notices: [],
  renewal: RENEWAL,
};

/** The admission rules had ended by then. */
const april2023: Policy = {
  ...august2022,
  name: 'DE 2023-04',
  codes: {
    ...august2022.codes,
    'two doses': [...TWO_DOSES, 'EU/1/21/1624'],
    approved: [...TWO_DOSES, 'EU/1/21/1624', ...JANSSEN, 'EU/1/21/1580'],
    WHO: [
      'Covishield',
      'Inactivated-SARS-CoV-2-Vero-Cell',
      'CoronaVac',
      'Covaxin',
      'Covovax',
      'Convidecia',
      'WIBP-CorV',
    ],
  },
  terms: termsWith({ pcrHours: 24, antigenHours: 24 }),
  admission: undefined,
  switch: { ...SWITCH, testFirst: true },
};

export const PROFILES: Record<ProfileName, Policy> = { '2022-08': august2022, final: april2023 };
