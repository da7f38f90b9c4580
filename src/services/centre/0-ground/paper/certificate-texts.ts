import type { Finding } from './contents.ts';
import type { Bilingual } from './terms.ts';

export const ADVICE: Record<Finding, Bilingual> = {
  negative: [
    'Das Ergebnis ist eine Momentaufnahme und schließt eine Ansteckung nicht sicher aus. Wenn Sie sich krank fühlen, bleiben Sie zu Hause und lassen Sie sich erneut testen.',
    'This result is a snapshot and does not rule out an infection. If you feel ill, stay at home and get tested again.',
  ],
  positive: [
    'Sie sind wahrscheinlich ansteckend. Gehen Sie nach Hause und meiden Sie andere Menschen. Rat erhalten Sie bei Ihrer Arztpraxis oder unter 116117, im Notfall unter 112. Wir müssen das Ergebnis dem Gesundheitsamt melden.',
    'You are probably infectious. Go home and stay away from other people. Call your doctor or 116117 for advice, and 112 in an emergency. We have to report this result to the health office.',
  ],
  invalid: [
    'Der Test ließ sich nicht auswerten. Er sagt nichts über eine Infektion aus. Bitte lassen Sie sich erneut testen.',
    'The test could not be read. It says nothing about an infection. Please get a new test.',
  ],
};

export const CONFIRM_BY_PCR: Bilingual = [
  'Lassen Sie es mit einem PCR-Test bestätigen.',
  'Have it confirmed by a PCR test.',
];

export const CORRECTION: Bilingual = [
  'Korrektur: Diese Bescheinigung ersetzt jede frühere zu dieser Probe.',
  'Correction: this certificate replaces any earlier one for this sample.',
];

export const NO_SIGNATURE: Bilingual = [
  'Maschinell erstellt und ohne Unterschrift gültig.',
  'Issued electronically and valid without a signature.',
];

export const APP_CODE: Bilingual = [
  'Ergebnis in der App. Nur für Sie bestimmt.',
  'Result in the app. For you alone.',
];

export const EU_CODE: Bilingual = [
  'Digitales COVID-Zertifikat der EU',
  'EU Digital COVID Certificate',
];
