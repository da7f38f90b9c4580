import { LANGUAGE_CODES } from '#locales/languages.ts';
import type { Values } from '#locales/texts.ts';
import { type TextKey, textsIn } from '#platform/base/catalogues.ts';
import { ANTIGEN_TEST, NOT_DETECTED } from '#protocol/certificates/codes.ts';
import type { Rule } from '#protocol/certificates/rules.ts';

interface Example {
  type: 'Test' | 'Vaccination' | 'Recovery';
  fields: string[];
  logic: object;
  key: TextKey<'wallet.trainingRules'>;
  values?: Values;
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
  key: 'negative',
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
  key: 'vaccinated',
};

function freshTest(antigen: number, pcr: number): Example {
  const within = (hours: number): object => ({
    'not-after': [NOW, later('t.0.sc', hours, 'hour')],
  });

  return {
    type: 'Test',
    fields: ['t.0.tt', 't.0.sc'],
    logic: { if: [{ '===': [field('t.0.tt'), ANTIGEN_TEST] }, within(antigen), within(pcr)] },
    key: 'fresh',
    values: { antigen, pcr },
  };
}

function recovered(days: number): Example {
  return {
    type: 'Recovery',
    fields: ['r.0.fr'],
    logic: { 'not-after': [later('r.0.fr', 28, 'day'), NOW, later('r.0.fr', days, 'day')] },
    key: 'recovered',
    values: { days },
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
  return examples.map(({ type, fields, logic, key, values }, index) => ({
    Identifier: `${type.charAt(0)}R-${country}-900${index}`,
    Type: 'Acceptance',
    Country: country,
    Version: '1.0.0',
    SchemaVersion: '1.0.0',
    Engine: 'CERTLOGIC',
    EngineVersion: '1.0.0',
    CertificateType: type,
    Description: LANGUAGE_CODES.map((lang) => ({
      lang,
      desc: textsIn(lang, 'wallet.trainingRules')(key, values),
    })),
    ValidFrom: '2021-07-01T00:00:00Z',
    ValidTo: '2099-12-31T00:00:00Z',
    AffectedFields: fields,
    Logic: logic,
  }));
}
