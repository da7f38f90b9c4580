import { inThreeLanguages } from '#ui/language.tsx';

export const issuanceTexts = inThreeLanguages({
  en: {
    title: 'EU certificate',
    wish: 'Also get the EU certificate',
    means:
      'If the result is negative, the test centre issues a signed QR code with name, birth date and the details of the test. It travels encrypted to this device. The server sees only its id and a checksum.',
    labNeeds:
      'The birth date must be the one that the lab has, or the result cannot be shown here. It is sent only as part of a code.',
    labOnlyNow: 'For a lab test, you can ask for it only now.',
    ask: 'Agree and get the certificate',
    askAgain: 'Ask for it again',
    forgo: 'Do without the certificate',
    ifNegative: 'The app fetches the certificate if the result is negative.',
    underWay:
      'The app is fetching the certificate from the test centre. That needs a connection, and usually takes a moment.',
    show: 'Show the certificate',
    faults: {
      refused: 'No certificate can be issued for this test. Please ask the test centre.',
      gone: 'The test centre has declined or withdrawn the certificate, or it is no longer available. Please ask there.',
      rejected:
        'The certificate that arrived is not genuine or does not belong to this test, so the app did not keep it. Please tell the test centre.',
      full: 'The app has no room for the certificate. Remove an old one first.',
    },
  },
  de: {
    title: 'EU-Zertifikat',
    wish: 'Auch das EU-Zertifikat anfordern',
    means:
      'Ist das Ergebnis negativ, stellt die Teststelle einen signierten QR-Code mit Name, Geburtsdatum und den Angaben zum Test aus. Er kommt verschlüsselt auf dieses Gerät. Der Server sieht nur seine Kennung und eine Prüfsumme.',
    labNeeds:
      'Das Geburtsdatum muss dem entsprechen, das dem Labor vorliegt, sonst kann das Ergebnis hier nicht angezeigt werden. Es wird nur als Teil eines Codes gesendet.',
    labOnlyNow: 'Bei einem Labortest können Sie es nur jetzt anfordern.',
    ask: 'Einwilligen und Zertifikat anfordern',
    askAgain: 'Erneut anfordern',
    forgo: 'Auf das Zertifikat verzichten',
    ifNegative: 'Die App holt das Zertifikat, wenn das Ergebnis negativ ist.',
    underWay:
      'Die App holt das Zertifikat von der Teststelle. Das braucht eine Verbindung und dauert meist nur einen Moment.',
    show: 'Zertifikat anzeigen',
    faults: {
      refused:
        'Für diesen Test kann kein Zertifikat ausgestellt werden. Bitte fragen Sie die Teststelle.',
      gone: 'Die Teststelle hat das Zertifikat abgelehnt oder zurückgezogen, oder es ist nicht mehr verfügbar. Bitte fragen Sie dort nach.',
      rejected:
        'Das empfangene Zertifikat ist nicht echt oder gehört nicht zu diesem Test. Die App hat es nicht behalten. Bitte sagen Sie der Teststelle Bescheid.',
      full: 'Die App hat keinen Platz für das Zertifikat. Entfernen Sie zuerst ein altes.',
    },
  },
  tr: {
    title: 'AB sertifikası',
    wish: 'AB sertifikasını da al',
    means:
      'Sonuç negatifse test merkezi ad, doğum tarihi ve test bilgilerini içeren imzalı bir QR kodu düzenler. Kod bu cihaza şifreli gelir. Sunucu yalnızca numarasını ve bir sağlama değerini görür.',
    labNeeds:
      'Doğum tarihi laboratuvardakiyle aynı olmalıdır; yoksa sonuç burada gösterilemez. Yalnızca bir kodun parçası olarak gönderilir.',
    labOnlyNow: 'Laboratuvar testinde yalnızca şimdi isteyebilirsiniz.',
    ask: 'Onayla ve sertifikayı al',
    askAgain: 'Yeniden iste',
    forgo: 'Sertifikadan vazgeç',
    ifNegative: 'Sonuç negatifse uygulama sertifikayı alır.',
    underWay:
      'Uygulama sertifikayı test merkezinden alıyor. Bunun için bağlantı gerekir ve genellikle kısa sürer.',
    show: 'Sertifikayı göster',
    faults: {
      refused: 'Bu test için sertifika düzenlenemiyor. Lütfen test merkezine sorun.',
      gone: 'Test merkezi sertifikayı reddetti veya geri çekti ya da sertifika artık mevcut değil. Lütfen oraya sorun.',
      rejected:
        'Gelen sertifika gerçek değil ya da bu teste ait değil; uygulama onu saklamadı. Lütfen test merkezine bildirin.',
      full: 'Uygulamada sertifika için yer yok. Önce eski bir sertifikayı kaldırın.',
    },
  },
});
