import type { Outcome } from '../types.ts';

export const VACCINATION: Outcome[] = [
  {
    id: 'COMPLETE_BOOSTER',
    when: { is: 'last dose', any: [{ dose: { min: 4 } }, { dose: 3, holds: 'recovery since' }] },
    title: {
      de: 'Vollständig geimpft und aufgefrischt',
      en: 'Fully vaccinated and boosted',
      tr: 'Tam aşılı ve takviyeli',
    },
    text: {
      de: 'Auf Ihre dritte Impfung folgte eine weitere oder eine Genesung.',
      en: 'Your third dose was followed by another, or by a recovery.',
      tr: 'Üçüncü dozunuzun ardından bir doz daha oldunuz veya hastalığı atlattınız.',
    },
  },
  {
    id: 'COMPLETE_IMMUNIZATION',
    when: { is: 'last dose', dose: 3 },
    title: { de: 'Vollständig geimpft', en: 'Fully vaccinated', tr: 'Tam aşılı' },
    text: {
      de: 'Sie haben drei Impfungen erhalten.',
      en: 'You have had three doses.',
      tr: 'Üç doz aşı oldunuz.',
    },
  },
  {
    id: 'COMPLETE_IMMUNIZATION_RC_PENDING',
    when: { is: 'last dose', dose: 2, holds: { is: 'recovery since', ageDays: { below: 29 } } },
    title: { de: 'Bald vollständig geimpft', en: 'Fully vaccinated soon', tr: 'Yakında tam aşılı' },
    text: {
      de: 'Ihre Genesung zählt ab dem 29. Tag nach dem positiven Test wie eine dritte Impfung.',
      en: 'Your recovery counts as a third dose from the 29th day after the positive test.',
      tr: 'İyileşmeniz, pozitif testten sonraki 29. günden itibaren üçüncü doz sayılır.',
    },
  },
  {
    id: 'COMPLETE_IMMUNIZATION_RC',
    when: { is: 'last dose', dose: 2, any: [{ holds: 'recovery since' }, { earlier: 'recovery' }] },
    title: { de: 'Vollständig geimpft', en: 'Fully vaccinated', tr: 'Tam aşılı' },
    text: {
      de: 'Ihre zwei Impfungen und Ihre Genesung zählen zusammen als vollständige Impfung.',
      en: 'Your two doses and your recovery together count as a full vaccination.',
      tr: 'İki dozunuz ve iyileşmeniz birlikte tam aşılama sayılır.',
    },
  },
  {
    id: 'PARTIAL_IMMUNIZATION',
    title: {
      de: 'Nicht vollständig geimpft',
      en: 'Not fully vaccinated',
      tr: 'Aşılama tamamlanmadı',
    },
    text: {
      de: 'Als vollständig gelten drei Impfungen oder zwei Impfungen und eine Genesung, jeweils mit gültigem Zertifikat.',
      en: 'A full vaccination takes three doses, or two doses and a recovery, with valid certificates.',
      tr: 'Tam aşılama için geçerli sertifikalarla üç doz ya da iki doz ve bir iyileşme gerekir.',
    },
  },
];
