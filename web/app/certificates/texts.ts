import { inThreeLanguages } from '#ui/language.tsx';

export const walletTexts = inThreeLanguages({
  en: {
    title: 'Your certificates',
    certificate: 'EU certificate',
    pass: 'COVID certificate',
    none: 'Keep your family’s EU certificates of test, vaccination and recovery here. They work without a connection.',
    add: 'Add a certificate',
    issuedOn: (time: string) => `Issued ${time}`,
    born: (day: string) => `Born ${day}`,
    code: 'QR code of the certificate',
    noCode: 'This certificate can no longer be shown.',
    showIt:
      'Show this code with your ID. This screen does not say whether you are tested, vaccinated or recovered.',
    details: 'Details, for your eyes only',
    check: 'Check for a country',
    exportOne: 'Save as PDF',
    exportAll: 'Save all as PDF',
    exportMeans:
      'The PDF is not encrypted, and shows all details. Whoever has it can use its codes, so share it with care.',
    leftOut: (count: number) =>
      `Left out: ${count}. These are revoked, blocked, or tests older than 72 hours.`,
    save: 'Save',
    exportFailed: 'The PDF could not be made. Please try again.',
    remove: 'Remove the certificate',
    removalMeans:
      'The certificate stays in the recycle bin for 30 days. Then it is erased for good.',
  },
  de: {
    title: 'Ihre Zertifikate',
    certificate: 'EU-Zertifikat',
    pass: 'COVID-Zertifikat',
    none: 'Bewahren Sie hier die EU-Zertifikate Ihrer Familie über Test, Impfung und Genesung auf. Sie funktionieren ohne Verbindung.',
    add: 'Zertifikat hinzufügen',
    issuedOn: (time) => `Ausgestellt am ${time}`,
    born: (day) => `Geboren: ${day}`,
    code: 'QR-Code des Zertifikats',
    noCode: 'Dieses Zertifikat lässt sich nicht mehr vorzeigen.',
    showIt:
      'Zeigen Sie diesen Code mit Ihrem Ausweis. Diese Ansicht verrät nicht, ob Sie getestet, geimpft oder genesen sind.',
    details: 'Einzelheiten, nur für Sie',
    check: 'Für ein Land prüfen',
    exportOne: 'Als PDF speichern',
    exportAll: 'Alle als PDF speichern',
    exportMeans:
      'Das PDF ist nicht verschlüsselt und zeigt alle Einzelheiten. Wer es hat, kann seine Codes verwenden. Geben Sie es mit Bedacht weiter.',
    leftOut: (count) =>
      `Ausgelassen: ${count}. Das sind widerrufene und gesperrte Zertifikate sowie Tests, die älter als 72 Stunden sind.`,
    save: 'Speichern',
    exportFailed: 'Das PDF konnte nicht erstellt werden. Bitte versuchen Sie es erneut.',
    remove: 'Zertifikat entfernen',
    removalMeans: 'Das Zertifikat bleibt 30 Tage im Papierkorb. Dann wird es endgültig gelöscht.',
  },
  tr: {
    title: 'Sertifikalarınız',
    certificate: 'AB sertifikası',
    pass: 'COVID sertifikası',
    none: 'Ailenizin AB test, aşı ve iyileşme sertifikalarını burada saklayın. Bağlantı olmadan da çalışırlar.',
    add: 'Sertifika ekle',
    issuedOn: (time) => `Düzenlenme: ${time}`,
    born: (day) => `Doğum: ${day}`,
    code: 'Sertifikanın QR kodu',
    noCode: 'Bu sertifika artık gösterilemez.',
    showIt:
      'Bu kodu kimliğinizle birlikte gösterin. Bu ekran test mi, aşı mı olduğunuzu ya da iyileştiğinizi belli etmez.',
    details: 'Ayrıntılar, yalnızca sizin için',
    check: 'Bir ülke için denetle',
    exportOne: 'PDF olarak kaydet',
    exportAll: 'Tümünü PDF olarak kaydet',
    exportMeans:
      'PDF şifreli değildir ve tüm ayrıntıları gösterir. Elinde bulunduran kodları kullanabilir; dikkatle paylaşın.',
    leftOut: (count) =>
      `Dışarıda kalan: ${count}. Bunlar iptal edilmiş, engellenmiş veya 72 saatten eski testlerdir.`,
    save: 'Kaydet',
    exportFailed: 'PDF oluşturulamadı. Lütfen yeniden deneyin.',
    remove: 'Sertifikayı kaldır',
    removalMeans: 'Sertifika 30 gün geri dönüşüm kutusunda kalır. Sonra kalıcı olarak silinir.',
  },
});
