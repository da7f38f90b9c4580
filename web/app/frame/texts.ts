import { inThreeLanguages } from '#ui/language.tsx';

export const frameTexts = inThreeLanguages({
  en: {
    navigation: 'Main',
    tabs: {
      home: 'Start',
      wallet: 'Certificates',
      scan: 'Scan',
      checkIns: 'Check-ins',
      more: 'More',
    },
    remove: 'Remove',
    insecure: 'This address is not secure',
    insecureLead: 'The app can protect your data only over HTTPS. Please tell the test centre.',
    noStorage:
      'This browser does not let the app store anything. Allow site data, or leave private browsing.',
  },
  de: {
    navigation: 'Hauptmenü',
    tabs: {
      home: 'Start',
      wallet: 'Zertifikate',
      scan: 'Scannen',
      checkIns: 'Check-ins',
      more: 'Mehr',
    },
    remove: 'Entfernen',
    insecure: 'Diese Adresse ist nicht sicher',
    insecureLead:
      'Die App kann Ihre Daten nur über HTTPS schützen. Bitte sagen Sie der Teststelle Bescheid.',
    noStorage:
      'Dieser Browser lässt die App nichts speichern. Erlauben Sie Websitedaten oder verlassen Sie den privaten Modus.',
  },
  tr: {
    navigation: 'Ana menü',
    tabs: {
      home: 'Başlangıç',
      wallet: 'Sertifikalar',
      scan: 'Tara',
      checkIns: 'Girişler',
      more: 'Diğer',
    },
    remove: 'Kaldır',
    insecure: 'Bu adres güvenli değil',
    insecureLead:
      'Uygulama verilerinizi yalnızca HTTPS üzerinden koruyabilir. Lütfen test merkezine bildirin.',
    noStorage:
      'Bu tarayıcı uygulamanın veri saklamasına izin vermiyor. Site verilerine izin verin veya gizli moddan çıkın.',
  },
});
