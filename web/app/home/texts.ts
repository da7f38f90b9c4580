import { inThreeLanguages } from '#ui/language.tsx';

export const homeTexts = inThreeLanguages({
  en: {
    title: 'Your tests',
    howItWorks: 'Your result, straight to your phone',
    steps: [
      'Scan the QR code that the test centre gives you.',
      'Your result appears here as soon as it is ready.',
      'Your name stays on this device. No server learns it.',
    ],
    age: 'This app is meant for people of 16 and over.',
    scan: 'Scan a QR code',
    family: 'Family',
  },
  de: {
    title: 'Ihre Tests',
    howItWorks: 'Ihr Ergebnis direkt aufs Telefon',
    steps: [
      'Scannen Sie den QR-Code, den Ihnen die Teststelle gibt.',
      'Ihr Ergebnis erscheint hier, sobald es vorliegt.',
      'Ihr Name bleibt auf diesem Gerät. Kein Server erfährt ihn.',
    ],
    age: 'Diese App ist für Personen ab 16 Jahren gedacht.',
    scan: 'QR-Code scannen',
    family: 'Familie',
  },
  tr: {
    title: 'Testleriniz',
    howItWorks: 'Sonucunuz doğrudan telefonunuzda',
    steps: [
      'Test merkezinin size verdiği QR kodunu tarayın.',
      'Sonucunuz hazır olur olmaz burada görünür.',
      'Adınız bu cihazda kalır. Hiçbir sunucu onu öğrenmez.',
    ],
    age: 'Bu uygulama 16 yaş ve üzeri kişiler içindir.',
    scan: 'QR kodu tara',
    family: 'Aile',
  },
});
