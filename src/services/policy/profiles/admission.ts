import type { Admission } from '#protocol/policy/types.ts';
import { wordingOf } from './wording.ts';

export const ADMISSION: Admission[] = [
  {
    id: '2G_PLUS_PCR',
    when: { is: 'immune', holds: 'current PCR test' },
    badge: '2G+',
    title: wordingOf('admission.2G_PLUS_PCR.title'),
    text: wordingOf('admission.2G_PLUS_PCR.text'),
  },
  {
    id: '2G_PLUS_RAT',
    when: { is: 'immune', holds: 'current rapid test' },
    badge: '2G+',
    title: wordingOf('admission.2G_PLUS_RAT.title'),
    text: wordingOf('admission.2G_PLUS_RAT.text'),
  },
  {
    id: '2G_PLUS',
    when: { is: 'immune', holds: { any: ['booster', 'as good as a booster'] } },
    badge: '2G+',
    title: wordingOf('admission.2G_PLUS.title'),
    text: wordingOf('admission.2G_PLUS.text'),
  },
  {
    id: '2G',
    when: 'immune',
    badge: '2G',
    title: wordingOf('admission.2G.title'),
    text: wordingOf('admission.2G.text'),
  },
  {
    id: '3G_WITH_PCR',
    when: 'current PCR test',
    badge: '3G+',
    title: wordingOf('admission.3G_WITH_PCR.title'),
    text: wordingOf('admission.3G_WITH_PCR.text'),
  },
  {
    id: '3G_WITH_RAT',
    when: 'current rapid test',
    badge: '3G',
    title: wordingOf('admission.3G_WITH_RAT.title'),
    text: wordingOf('admission.3G_WITH_RAT.text'),
  },
  {
    id: 'OTHER',
    title: wordingOf('admission.OTHER.title'),
    text: wordingOf('admission.OTHER.text'),
  },
];
