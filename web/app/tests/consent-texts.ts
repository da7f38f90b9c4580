import { inThreeLanguages } from '#ui/language.tsx';

export const consentTexts = inThreeLanguages({
  en: {
    title: 'Get your result in this app?',
    heading: 'What you agree to',
    points: (operator: string) => [
      `The app asks the server run by ${operator} for your result. It sends only a code.`,
      'Your name and birth date stay on this device, encrypted.',
      'The QR code then works on this device only.',
      'This is voluntary. You can remove the test at any time.',
      'You are at least 16. If not, ask a parent first.',
    ],
    forFamily: 'The tested person agrees to this, or you are their guardian.',
    inBin: 'This test is in your recycle bin',
    openBin: 'Open the recycle bin',
    agree: 'Agree and add the test',
    decline: 'No, thanks',
    back: 'Back',
    otherHost: (host: string) =>
      `This code was made for another service (${host}). Its result will probably not arrive here. Scan it with your phone's camera app instead.`,
    alreadyUsed:
      'This code has already been used, on another phone or before the test was removed. Ask the test centre for your result.',
    failed: 'The test could not be added. Check your connection and try again.',
  },
  de: {
    title: 'Ergebnis in dieser App erhalten?',
    heading: 'Worin Sie einwilligen',
    points: (operator) => [
      `Die App fragt Ihr Ergebnis beim Server ab (Betreiber: ${operator}). Sie sendet nur einen Code.`,
      'Ihr Name und Ihr Geburtsdatum bleiben verschlüsselt auf diesem Gerät.',
      'Der QR-Code gilt danach nur noch auf diesem Gerät.',
      'Das ist freiwillig. Sie können den Test jederzeit entfernen.',
      'Sie sind mindestens 16. Falls nicht, fragen Sie zuerst Ihre Eltern.',
    ],
    forFamily: 'Die getestete Person ist einverstanden, oder Sie sind für sie sorgeberechtigt.',
    inBin: 'Dieser Test liegt in Ihrem Papierkorb',
    openBin: 'Papierkorb öffnen',
    agree: 'Einwilligen und Test hinzufügen',
    decline: 'Nein, danke',
    back: 'Zurück',
    otherHost: (host) =>
      `Dieser Code wurde für einen anderen Dienst erstellt (${host}). Sein Ergebnis wird hier wohl nicht ankommen. Scannen Sie ihn besser mit der Kamera-App Ihres Telefons.`,
    alreadyUsed:
      'Dieser Code wurde schon verwendet, auf einem anderen Telefon oder bevor der Test entfernt wurde. Fragen Sie die Teststelle nach Ihrem Ergebnis.',
    failed:
      'Der Test konnte nicht hinzugefügt werden. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
  },
  tr: {
    title: 'Sonucunuzu bu uygulamada almak ister misiniz?',
    heading: 'Neye onay veriyorsunuz',
    points: (operator) => [
      `Uygulama sonucunuzu sunucudan sorar (işletmeci: ${operator}). Yalnızca bir kod gönderir.`,
      'Adınız ve doğum tarihiniz şifreli olarak bu cihazda kalır.',
      'QR kodu bundan sonra yalnızca bu cihazda geçerlidir.',
      'Bu isteğe bağlıdır. Testi istediğiniz zaman kaldırabilirsiniz.',
      'En az 16 yaşındasınız. Değilseniz önce ebeveyninize sorun.',
    ],
    forFamily: 'Test edilen kişi bunu onaylıyor ya da siz onun velisisiniz.',
    inBin: 'Bu test geri dönüşüm kutunuzda',
    openBin: 'Geri dönüşüm kutusunu aç',
    agree: 'Onayla ve testi ekle',
    decline: 'Hayır, teşekkürler',
    back: 'Geri',
    otherHost: (host) =>
      `Bu kod başka bir hizmet için oluşturulmuş (${host}). Sonucu büyük olasılıkla buraya gelmez. Telefonunuzun kamera uygulamasıyla tarayın.`,
    alreadyUsed:
      'Bu kod başka bir telefonda veya test kaldırılmadan önce zaten kullanılmış. Sonucunuzu test merkezine sorun.',
    failed: 'Test eklenemedi. Bağlantınızı kontrol edip yeniden deneyin.',
  },
});
