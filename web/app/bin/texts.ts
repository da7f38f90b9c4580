import { inThreeLanguages } from '#ui/language.tsx';

export const binTexts = inThreeLanguages({
  en: {
    title: 'Recycle bin',
    lead: 'Tests and certificates that you remove stay here for 30 days.',
    empty: 'The recycle bin is empty.',
    erasedOn: (time: string) => `Kept until ${time}`,
    restore: 'Restore',
    erase: 'Erase',
    eraseAll: 'Empty the recycle bin',
    erasingMeans: 'This cannot be undone. The QR code of a test cannot be scanned again.',
  },
  de: {
    title: 'Papierkorb',
    lead: 'Tests und Zertifikate, die Sie entfernen, bleiben 30 Tage hier.',
    empty: 'Der Papierkorb ist leer.',
    erasedOn: (time) => `Aufbewahrt bis ${time}`,
    restore: 'Zurückholen',
    erase: 'Löschen',
    eraseAll: 'Papierkorb leeren',
    erasingMeans:
      'Das lässt sich nicht rückgängig machen. Der QR-Code eines Tests lässt sich nicht erneut scannen.',
  },
  tr: {
    title: 'Geri dönüşüm kutusu',
    lead: 'Kaldırdığınız testler ve sertifikalar 30 gün burada kalır.',
    empty: 'Geri dönüşüm kutusu boş.',
    erasedOn: (time) => `${time} tarihine kadar saklanır`,
    restore: 'Geri yükle',
    erase: 'Sil',
    eraseAll: 'Geri dönüşüm kutusunu boşalt',
    erasingMeans: 'Bu işlem geri alınamaz. Bir testin QR kodu yeniden taranamaz.',
  },
});
