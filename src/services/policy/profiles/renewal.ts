import type { RenewalRule } from '#protocol/policy/types.ts';
import { wordingOf } from './wording.ts';

export const RENEWAL: RenewalRule[] = [
  {
    action: 'renew',
    when: {
      newestOf: { is: '2 of 2', issuer: 'DE', earlier: 'German single dose' },
      not: { holds: 'beyond the series' },
    },
    accompanying: [
      { take: 'first', count: 1, of: { is: 'recovery', issuer: 'DE' } },
      { take: 'newest', count: 1, of: 'German single dose' },
    ],
    title: wordingOf('renewal.renew.title'),
    text: wordingOf('renewal.renew.text'),
  },
  {
    action: 'extend',
    when: {
      is: 'extendable',
      any: [{ type: 'recovery' }, { newestOf: { is: 'extendable', type: 'vaccination' } }],
      daysPastExpiry: { min: -28, below: 90 },
    },
    accompanying: [{ take: 'newest', count: 5, of: 'genuine' }],
    title: wordingOf('renewal.extend.title'),
    text: wordingOf('renewal.extend.text'),
  },
];
