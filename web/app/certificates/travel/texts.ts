import { inThreeLanguages } from '#ui/language.tsx';

export const travelTexts = inThreeLanguages({
  en: {
    title: 'Check for a country',
    country: 'Country',
    choose: 'Please choose',
    time: 'Time of arrival',
    timeHint: 'In the time zone of this device.',
    noCountries: 'The operator of this app has published no country’s rules.',
    noPromise:
      'The check runs on this device, with the rules that the app last loaded. Rules change, so ask the country before you travel.',
    back: 'Back to the certificate',
    verdicts: { passed: 'Met', failed: 'Not met', open: 'Check this yourself' },
    results: {
      passed: { title: 'Accepted', meaning: 'The certificate meets every rule for that time.' },
      unruled: {
        title: 'No rules known',
        meaning: 'The certificate is valid then, but the app has no rule of this country for it.',
      },
      open: {
        title: 'Not certain',
        meaning: 'No rule is broken, but the app could not check all of them.',
      },
      failed: {
        title: 'Not accepted',
        meaning: 'The certificate does not meet the rules for that time.',
      },
      'technical-failure': {
        title: 'Not valid then',
        meaning: 'The certificate does not hold at that time, in any country.',
      },
    },
  },
  de: {
    title: 'Für ein Land prüfen',
    country: 'Land',
    choose: 'Bitte wählen',
    time: 'Zeit der Einreise',
    timeHint: 'In der Zeitzone dieses Geräts.',
    noCountries: 'Der Betreiber dieser App hat für kein Land Regeln veröffentlicht.',
    noPromise:
      'Die Prüfung läuft auf diesem Gerät, mit den zuletzt geladenen Regeln. Regeln ändern sich: Erkundigen Sie sich vor der Reise beim Zielland.',
    back: 'Zurück zum Zertifikat',
    verdicts: { passed: 'Erfüllt', failed: 'Nicht erfüllt', open: 'Bitte selbst prüfen' },
    results: {
      passed: { title: 'Anerkannt', meaning: 'Das Zertifikat erfüllt zu dieser Zeit alle Regeln.' },
      unruled: {
        title: 'Keine Regeln bekannt',
        meaning:
          'Das Zertifikat ist dann gültig, aber die App hat dafür keine Regel dieses Landes.',
      },
      open: {
        title: 'Nicht sicher',
        meaning: 'Keine Regel ist verletzt, aber die App konnte nicht alle prüfen.',
      },
      failed: {
        title: 'Nicht anerkannt',
        meaning: 'Das Zertifikat erfüllt die Regeln zu dieser Zeit nicht.',
      },
      'technical-failure': {
        title: 'Dann nicht gültig',
        meaning: 'Das Zertifikat gilt zu dieser Zeit in keinem Land.',
      },
    },
  },
  tr: {
    title: 'Bir ülke için denetle',
    country: 'Ülke',
    choose: 'Lütfen seçin',
    time: 'Varış zamanı',
    timeHint: 'Bu cihazın saat diliminde.',
    noCountries: 'Bu uygulamanın işletmecisi hiçbir ülkenin kurallarını yayımlamadı.',
    noPromise:
      'Denetim bu cihazda, en son yüklenen kurallarla yapılır. Kurallar değişebilir; yola çıkmadan önce ülkeye danışın.',
    back: 'Sertifikaya dön',
    verdicts: { passed: 'Karşılanıyor', failed: 'Karşılanmıyor', open: 'Bunu kendiniz denetleyin' },
    results: {
      passed: { title: 'Kabul edilir', meaning: 'Sertifika o tarihte tüm kuralları karşılıyor.' },
      unruled: {
        title: 'Bilinen kural yok',
        meaning:
          'Sertifika o tarihte geçerli, ancak uygulamada bu ülkenin ona ilişkin bir kuralı yok.',
      },
      open: {
        title: 'Kesin değil',
        meaning: 'Hiçbir kural ihlal edilmiyor, ancak uygulama hepsini denetleyemedi.',
      },
      failed: { title: 'Kabul edilmez', meaning: 'Sertifika o tarihte kuralları karşılamıyor.' },
      'technical-failure': {
        title: 'O tarihte geçersiz',
        meaning: 'Sertifika o tarihte hiçbir ülkede geçerli değil.',
      },
    },
  },
});
