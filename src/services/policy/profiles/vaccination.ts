import type { Outcome } from '#protocol/policy/types.ts';
import { wordingOf } from './wording.ts';

export const VACCINATION: Outcome[] = [
  {
    id: 'COMPLETE_BOOSTER',
    when: { is: 'last dose', any: [{ dose: { min: 4 } }, { dose: 3, holds: 'recovery since' }] },
    title: wordingOf('vaccination.COMPLETE_BOOSTER.title'),
    text: wordingOf('vaccination.COMPLETE_BOOSTER.text'),
  },
  {
    id: 'COMPLETE_IMMUNIZATION',
    when: { is: 'last dose', dose: 3 },
    title: wordingOf('vaccination.COMPLETE_IMMUNIZATION.title'),
    text: wordingOf('vaccination.COMPLETE_IMMUNIZATION.text'),
  },
  {
    id: 'COMPLETE_IMMUNIZATION_RC_PENDING',
    when: { is: 'last dose', dose: 2, holds: { is: 'recovery since', ageDays: { below: 29 } } },
    title: wordingOf('vaccination.COMPLETE_IMMUNIZATION_RC_PENDING.title'),
    text: wordingOf('vaccination.COMPLETE_IMMUNIZATION_RC_PENDING.text'),
  },
  {
    id: 'COMPLETE_IMMUNIZATION_RC',
    when: { is: 'last dose', dose: 2, any: [{ holds: 'recovery since' }, { earlier: 'recovery' }] },
    title: wordingOf('vaccination.COMPLETE_IMMUNIZATION_RC.title'),
    text: wordingOf('vaccination.COMPLETE_IMMUNIZATION_RC.text'),
  },
  {
    id: 'PARTIAL_IMMUNIZATION',
    title: wordingOf('vaccination.PARTIAL_IMMUNIZATION.title'),
    text: wordingOf('vaccination.PARTIAL_IMMUNIZATION.text'),
  },
];
