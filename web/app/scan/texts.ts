import { inThreeLanguages } from '../../ui/language.tsx';

export const scanTexts = inThreeLanguages({
  en: {
    title: 'Scan a QR code',
    lead: 'Hold the code in front of the camera. The picture stays on this device.',
    pasteInstead: 'Paste a link instead',
    link: 'Link from the test centre',
    open: 'Open',
    unusable: 'This code cannot be used',
    back: 'Back',
    faults: {
      foreign: 'This is not a code that this app knows.',
      altered: 'This code was altered after it was made. Ask the test centre for the original.',
      damaged:
        'This code is damaged or incomplete. Scan it again, or ask the test centre for a new one.',
    },
  },
  de: {
    title: 'QR-Code scannen',
    lead: 'Halten Sie den Code vor die Kamera. Das Bild bleibt auf diesem Gerät.',
    pasteInstead: 'Stattdessen einen Link einfügen',
    link: 'Link der Teststelle',
    open: 'Öffnen',
    unusable: 'Dieser Code ist nicht verwendbar',
    back: 'Zurück',
    faults: {
      foreign: 'Diese Art von Code kennt die App nicht.',
      altered:
        'Dieser Code wurde nachträglich verändert. Bitten Sie die Teststelle um das Original.',
      damaged:
        'Dieser Code ist beschädigt oder unvollständig. Scannen Sie ihn erneut oder bitten Sie die Teststelle um einen neuen.',
    },
  },
  tr: {
    title: 'QR kodu tara',
    lead: 'Kodu kameranın önüne tutun. Görüntü bu cihazda kalır.',
    pasteInstead: 'Bunun yerine bağlantı yapıştır',
    link: 'Test merkezinin bağlantısı',
    open: 'Aç',
    unusable: 'Bu kod kullanılamıyor',
    back: 'Geri',
    faults: {
      foreign: 'Uygulama bu tür bir kodu tanımıyor.',
      altered: 'Bu kod oluşturulduktan sonra değiştirilmiş. Test merkezinden aslını isteyin.',
      damaged:
        'Bu kod hasarlı veya eksik. Yeniden tarayın ya da test merkezinden yenisini isteyin.',
    },
  },
});
