import { inThreeLanguages } from '#ui/language.tsx';

export const aboutTexts = inThreeLanguages({
  en: {
    title: 'About this app',
    lead: 'Befund is meant for people of 16 and over. It is not the official Corona-Warn-App.',
    operator: 'Who runs it',
    privacy: 'Your data',
    points: [
      'Your name and birth date never leave this device. All that the app stores is encrypted.',
      'The server knows your result only under a code. It does not store your IP address.',
      'There is no account and no tracking, and nothing is loaded from third parties.',
    ],
    retention: (days: number) => `The server removes your result after ${days} days.`,
    install: 'Keep it at hand',
    installHow:
      'Choose “Add to home screen” or “Install” in the menu of your browser. The app also works without a connection.',
    reset: 'Reset the app',
    eraseAll: 'Erase everything',
    resetMeans:
      'Everything that the app has stored on this device is erased for good. Used QR codes cannot be scanned again.',
  },
  de: {
    title: 'Über diese App',
    lead: 'Befund ist für Personen ab 16 Jahren gedacht. Es ist nicht die offizielle Corona-Warn-App.',
    operator: 'Betreiber',
    privacy: 'Ihre Daten',
    points: [
      'Ihr Name und Ihr Geburtsdatum verlassen dieses Gerät nie. Was die App speichert, ist verschlüsselt.',
      'Der Server kennt Ihr Ergebnis nur unter einem Code. Ihre IP-Adresse speichert er nicht.',
      'Es gibt kein Konto und kein Tracking, und von Dritten wird nichts geladen.',
    ],
    retention: (days) => `Der Server entfernt Ihr Ergebnis nach ${days} Tagen.`,
    install: 'Immer griffbereit',
    installHow:
      'Wählen Sie im Menü Ihres Browsers „Zum Startbildschirm“ oder „Installieren“. Die App funktioniert auch ohne Verbindung.',
    reset: 'App zurücksetzen',
    eraseAll: 'Alles löschen',
    resetMeans:
      'Alles, was die App auf diesem Gerät gespeichert hat, wird endgültig gelöscht. Verwendete QR-Codes lassen sich nicht erneut scannen.',
  },
  tr: {
    title: 'Bu uygulama hakkında',
    lead: 'Befund 16 yaş ve üzeri kişiler içindir. Resmî Corona-Warn-App değildir.',
    operator: 'İşletmeci',
    privacy: 'Verileriniz',
    points: [
      'Adınız ve doğum tarihiniz bu cihazdan hiç çıkmaz. Uygulamanın sakladığı her şey şifrelidir.',
      'Sunucu sonucunuzu yalnızca bir kod altında bilir. IP adresinizi saklamaz.',
      'Hesap ve izleme yoktur; üçüncü taraflardan hiçbir şey yüklenmez.',
    ],
    retention: (days) => `Sunucu sonucunuzu ${days} gün sonra kaldırır.`,
    install: 'Hep elinizin altında',
    installHow:
      'Tarayıcınızın menüsünden “Ana ekrana ekle” veya “Yükle” seçeneğini seçin. Uygulama bağlantı olmadan da çalışır.',
    reset: 'Uygulamayı sıfırla',
    eraseAll: 'Her şeyi sil',
    resetMeans:
      'Uygulamanın bu cihazda sakladığı her şey kalıcı olarak silinir. Kullanılmış QR kodları yeniden taranamaz.',
  },
});
