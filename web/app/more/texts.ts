import { inThreeLanguages } from '#ui/language.tsx';

export const moreTexts = inThreeLanguages({
  en: {
    title: 'More',
    profiles: 'Rapid-test profiles',
    profilesHold: 'Show a code at the desk instead of spelling your name',
    door: 'Check at the door',
    doorHolds: 'See whether a guest’s certificate holds',
    bin: 'Recycle bin',
    binHolds: 'What you removed in the last 30 days',
    about: 'About this app',
    aboutHolds: 'Who runs it, your data, reset',
  },
  de: {
    title: 'Mehr',
    profiles: 'Schnelltest-Profile',
    profilesHold: 'Am Empfang einen Code zeigen, statt den Namen zu buchstabieren',
    door: 'Einlasskontrolle',
    doorHolds: 'Prüfen, ob das Zertifikat eines Gastes gilt',
    bin: 'Papierkorb',
    binHolds: 'Was Sie in den letzten 30 Tagen entfernt haben',
    about: 'Über diese App',
    aboutHolds: 'Betreiber, Ihre Daten, Zurücksetzen',
  },
  tr: {
    title: 'Diğer',
    profiles: 'Hızlı test profilleri',
    profilesHold: 'Adınızı hecelemek yerine kayıt masasında bir kod gösterin',
    door: 'Giriş kontrolü',
    doorHolds: 'Bir konuğun sertifikasının geçerli olup olmadığına bakın',
    bin: 'Geri dönüşüm kutusu',
    binHolds: 'Son 30 günde kaldırdıklarınız',
    about: 'Bu uygulama hakkında',
    aboutHolds: 'İşletmeci, verileriniz, sıfırlama',
  },
});
