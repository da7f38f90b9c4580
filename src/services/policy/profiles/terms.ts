import type { Condition } from '#protocol/policy/types.ts';

export function termsWith(validFor: {
  pcrHours: number;
  antigenHours: number;
}): Record<string, Condition> {
  return {
    valid: { state: ['valid', 'expiring'] },
    vaccination: { is: 'valid', product: ['approved', 'WHO'] },
    recovery: { is: 'valid', type: 'recovery' },
    'negative test': { is: 'valid', testResult: 'negative' },
    'current PCR test': {
      is: 'negative test',
      testType: 'PCR',
      ageHours: { max: validFor.pcrHours },
    },
    'current rapid test': {
      is: 'negative test',
      testType: 'antigen',
      ageHours: { max: validFor.antigenHours },
    },
    ...IMMUNITY,
    ...RENEWAL,
  };
}

const IMMUNITY: Record<string, Condition> = {
  complete: { is: 'vaccination', dosesBeyondSeries: { min: 0 } },
  'beyond the series': { is: 'vaccination', dosesBeyondSeries: { min: 1 } },
  '1 of 1': { is: 'vaccination', dose: 1, series: 1 },
  '1 of 2': { is: 'vaccination', dose: 1, series: 2 },
  '2 of 2': { is: 'vaccination', dose: 2, series: 2 },
  'single Janssen': { is: '1 of 1', product: 'Janssen' },
  'recovery shot': {
    is: '1 of 1',
    any: [{ product: 'two doses' }, { product: 'Janssen', earlier: 'recovery' }],
  },
  booster: {
    is: 'vaccination',
    any: [
      { is: 'complete', dose: { min: 3 } },
      { earlier: 'recovery shot' },
      { is: 'beyond the series', not: { earlier: 'vaccination' } },
      { any: ['beyond the series', '2 of 2'], earlier: 'recovery' },
    ],
  },
  'immune by vaccination': {
    is: 'complete',
    any: [
      { earlier: 'recovery' },
      { not: 'single Janssen', any: [{ ageDays: { min: 15 } }, 'booster', 'recovery shot'] },
    ],
  },
  'recent recovery': { is: 'recovery', ageDays: { min: 29, max: 90 } },
  'old recovery': { is: 'recovery', ageDays: { min: 91 } },
  immune: {
    any: [
      'immune by vaccination',
      'recent recovery',
      { is: 'old recovery', earlier: { any: ['1 of 2', 'single Janssen', 'recovery shot'] } },
    ],
  },
  'as good as a booster': {
    any: [
      { is: 'complete', dose: 2, ageDays: { min: 15, max: 90 } },
      { is: 'recovery shot', ageDays: { max: 90 } },
      'recent recovery',
      { is: 'old recovery', earlier: 'immune by vaccination' },
    ],
  },
  'last dose': {
    is: 'complete',
    newestOf: 'vaccination',
    any: [{ product: 'approved' }, { earlier: { is: 'vaccination', product: 'mRNA' } }],
  },
  'recovery since': { is: 'recovery', newestOf: { any: ['vaccination', 'recovery'] } },
};

const RENEWAL: Record<string, Condition> = {
  'German single dose': { issuer: 'DE', any: ['recovery shot', 'single Janssen'] },
  genuine: {
    state: ['valid', 'expiring', 'expired'],
    type: ['vaccination', 'recovery'],
  },
  extendable: {
    is: 'genuine',
    issuer: 'DE',
    any: [{ type: 'recovery' }, { product: ['approved', 'WHO'] }],
    not: { replacedBy: 'genuine' },
  },
};
