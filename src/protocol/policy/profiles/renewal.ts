import type { RenewalRule } from '../types.ts';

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
    title: {
      de: 'Zertifikat erneuern',
      en: 'Renew your certificate',
      tr: 'Sertifikanızı yenileyin',
    },
    text: {
      de: 'Ihre Auffrischung ist als Impfung 2 von 2 eingetragen. Das neue Zertifikat nennt sie 2 von 1, damit sie bei Kontrollen als Auffrischung erkannt wird.',
      en: 'Your booster is recorded as dose 2 of 2. The new certificate calls it 2 of 1, so that checks recognise it as a booster.',
      tr: 'Takviye dozunuz 2/2 olarak kayıtlı. Yeni sertifikada 2/1 yazar, böylece kontrollerde takviye dozu olarak tanınır.',
    },
  },
  {
    action: 'extend',
    when: {
      is: 'extendable',
      any: [{ type: 'recovery' }, { newestOf: { is: 'extendable', type: 'vaccination' } }],
      daysPastExpiry: { min: -28, below: 90 },
    },
    accompanying: [{ take: 'newest', count: 5, of: 'genuine' }],
    title: {
      de: 'Zertifikate verlängern',
      en: 'Extend your certificates',
      tr: 'Sertifikalarınızı uzatın',
    },
    text: {
      de: 'Mindestens ein Zertifikat läuft bald technisch ab oder ist schon abgelaufen. Sie können es durch eines mit denselben Angaben ersetzen, das länger gilt.',
      en: 'At least one certificate is near or past its technical expiry. You can replace it with one that has the same details and lasts longer.',
      tr: 'En az bir sertifikanın teknik süresi dolmak üzere veya doldu. Aynı bilgileri taşıyan ve daha uzun geçerli olan yenisiyle değiştirebilirsiniz.',
    },
  },
];
