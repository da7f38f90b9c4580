import { inThreeLanguages } from '#ui/language.tsx';

export const choiceTexts = inThreeLanguages({
  en: {
    apps: {
      personal: 'In the app, with name',
      anonymous: 'In the app, without name',
      none: 'Without the app',
    },
    appHints: {
      personal: 'Shows name and birth date, and serves as proof.',
      anonymous: 'Shows only the result.',
      none: 'On paper or by e-mail. Nothing goes to the result server.',
    },
    certificate: 'EU certificate, if the result is negative',
    byMail: 'By e-mail too',
    byMailHint: 'The mail holds only a link, which asks for the birth date.',
    guardian: 'Name of the guardian who consents',
    guardianHint: 'Needed under 16.',
    faults: {
      'guardian-needed': 'Under 16, a guardian has to consent. Enter their name.',
      'future-birth-date': 'The birth date lies in the future.',
      'wording-changed':
        'The consent wording has just changed. Go through the new one, then try again.',
    },
  },
  de: {
    apps: {
      personal: 'In der App, mit Namen',
      anonymous: 'In der App, ohne Namen',
      none: 'Ohne App',
    },
    appHints: {
      personal: 'Zeigt Name und Geburtsdatum und dient als Nachweis.',
      anonymous: 'Zeigt nur das Ergebnis.',
      none: 'Auf Papier oder per E-Mail. Nichts geht an den Ergebnisserver.',
    },
    certificate: 'EU-Zertifikat, wenn das Ergebnis negativ ist',
    byMail: 'Auch per E-Mail',
    byMailHint: 'Die Mail enthält nur einen Link, der nach dem Geburtsdatum fragt.',
    guardian: 'Name der einwilligenden sorgeberechtigten Person',
    guardianHint: 'Nötig unter 16 Jahren.',
    faults: {
      'guardian-needed':
        'Unter 16 muss eine sorgeberechtigte Person einwilligen. Tragen Sie ihren Namen ein.',
      'future-birth-date': 'Das Geburtsdatum liegt in der Zukunft.',
      'wording-changed':
        'Der Einwilligungstext hat sich gerade geändert. Gehen Sie den neuen durch und versuchen Sie es erneut.',
    },
  },
  tr: {
    apps: {
      personal: 'Uygulamada, isimle',
      anonymous: 'Uygulamada, isimsiz',
      none: 'Uygulama olmadan',
    },
    appHints: {
      personal: 'Adı ve doğum tarihini gösterir, kanıt olarak kullanılabilir.',
      anonymous: 'Yalnızca sonucu gösterir.',
      none: 'Kâğıt üzerinde veya e-postayla. Sonuç sunucusuna hiçbir şey gitmez.',
    },
    certificate: 'Sonuç negatifse AB sertifikası',
    byMail: 'E-postayla da',
    byMailHint: 'E-postada yalnızca doğum tarihini soran bir bağlantı bulunur.',
    guardian: 'Onay veren velinin adı',
    guardianHint: '16 yaşın altında gereklidir.',
    faults: {
      'guardian-needed': '16 yaşın altında bir velinin onayı gerekir. Adını girin.',
      'future-birth-date': 'Doğum tarihi gelecekte.',
      'wording-changed': 'Onay metni az önce değişti. Yenisini okuyup yeniden deneyin.',
    },
  },
});
