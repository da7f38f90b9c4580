import { ANTIGEN_TEST, NOT_DETECTED } from '#protocol/certificates/codes.ts';
import type { Rule } from '#protocol/certificates/rules.ts';

interface Example {
  type: 'Test' | 'Vaccination' | 'Recovery';
  fields: string[];
  logic: object;

  /** Model-translated. */
  words: { de: string; en: string; tr: string };
}

const field = (path: string): object => ({ var: `payload.${path}` });
const later = (path: string, amount: number, unit: string): object => ({
  plusTime: [field(path), amount, unit],
});

const NOW = { plusTime: [{ var: 'external.validationClock' }, 0, 'day'] };

const NEGATIVE: Example = {
  type: 'Test',
  fields: ['t.0.tr'],
  logic: { '===': [field('t.0.tr'), NOT_DETECTED] },
  words: {
    de: 'Das Testergebnis muss negativ sein.',
    en: 'The test result must be negative.',
    tr: 'Test sonucu negatif olmalıdır.',
  },
};

const VACCINATED: Example = {
  type: 'Vaccination',
  fields: ['v.0.dn', 'v.0.sd', 'v.0.dt'],
  logic: {
    and: [
      { '>=': [field('v.0.dn'), field('v.0.sd')] },
      {
        if: [
          { '>=': [field('v.0.dn'), 3] },
          true,
          { 'not-before': [NOW, later('v.0.dt', 14, 'day')] },
        ],
      },
    ],
  },
  words: {
    de: 'Die Impfserie muss seit 14 Tagen vollständig sein. Eine Auffrischung gilt sofort.',
    en: 'The vaccination must have been complete for 14 days. A booster counts at once.',
    tr: 'Aşı serisi en az 14 gün önce tamamlanmış olmalıdır. Hatırlatma dozu hemen geçerlidir.',
  },
};

function freshTest(antigen: number, pcr: number): Example {
  const within = (hours: number): object => ({
    'not-after': [NOW, later('t.0.sc', hours, 'hour')],
  });

  return {
    type: 'Test',
    fields: ['t.0.tt', 't.0.sc'],
    logic: { if: [{ '===': [field('t.0.tt'), ANTIGEN_TEST] }, within(antigen), within(pcr)] },
    words: {
      de: `Ein Schnelltest darf höchstens ${antigen} Stunden alt sein, ein PCR-Test ${pcr} Stunden.`,
      en: `A rapid antigen test may be at most ${antigen} hours old, a PCR test ${pcr} hours.`,
      tr: `Hızlı antijen testi en fazla ${antigen}, PCR testi en fazla ${pcr} saatlik olabilir.`,
    },
  };
}

function recovered(days: number): Example {
  return {
    type: 'Recovery',
    fields: ['r.0.fr'],
    logic: { 'not-after': [later('r.0.fr', 28, 'day'), NOW, later('r.0.fr', days, 'day')] },
    words: {
      de: `Der positive Test muss 28 bis ${days} Tage zurückliegen.`,
      en: `The positive test must be 28 to ${days} days old.`,
      tr: `Pozitif testin üzerinden 28 ile ${days} gün geçmiş olmalıdır.`,
    },
  };
}

/** Invented rules, and no state's law. Abroad they differ, so that a trainee sees both verdicts. */
export function trainingRules(home: string): Rule[] {
  return [
    ...toRules(home, [NEGATIVE, freshTest(48, 72), VACCINATED, recovered(90)]),
    ...toRules(home === 'AT' ? 'DE' : 'AT', [
      NEGATIVE,
      freshTest(24, 48),
      VACCINATED,
      recovered(180),
    ]),
  ];
}

function toRules(country: string, examples: Example[]): Rule[] {
  return examples.map(({ type, fields, logic, words }, index) => ({
    Identifier: `${type.charAt(0)}R-${country}-900${index}`,
    Type: 'Acceptance',
    Country: country,
    Version: '1.0.0',
    SchemaVersion: '1.0.0',
    Engine: 'CERTLOGIC',
    EngineVersion: '1.0.0',
    CertificateType: type,
    Description: Object.entries(words).map(([lang, desc]) => ({ lang, desc })),
    ValidFrom: '2021-07-01T00:00:00Z',
    ValidTo: '2099-12-31T00:00:00Z',
    AffectedFields: fields,
    Logic: logic,
  }));
}
