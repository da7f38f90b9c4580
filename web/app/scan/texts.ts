import { inThreeLanguages } from '#ui/language.tsx';

export const scanTexts = inThreeLanguages({
  en: {
    title: 'Scan a QR code',
    lead: 'A test, a certificate, a check-in or a ticket. The picture stays on this device.',
    several: 'This file holds several codes',
    which: 'Which one do you want to open?',
    kinds: {
      test: 'Test',
      event: 'Check-in',
      ticket: 'Ticket check',
      profile: 'Profile',
      foreign: 'Other code',
    },
    pasteInstead: 'Paste a link instead',
    pasted: 'Link from the test centre, or the text of a code',
    allCertificates: (count: number) =>
      count === 1 ? 'EU certificate' : `${count} EU certificates`,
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
    lead: 'Test, Zertifikat, Check-in oder Ticket. Das Bild bleibt auf diesem Gerät.',
    several: 'Diese Datei enthält mehrere Codes',
    which: 'Welchen möchten Sie öffnen?',
    kinds: {
      test: 'Test',
      event: 'Check-in',
      ticket: 'Ticketprüfung',
      profile: 'Profil',
      foreign: 'Anderer Code',
    },
    pasteInstead: 'Stattdessen einen Link einfügen',
    pasted: 'Link der Teststelle oder Text eines Codes',
    allCertificates: (count) => (count === 1 ? 'EU-Zertifikat' : `${count} EU-Zertifikate`),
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
    lead: 'Test, sertifika, giriş kaydı veya bilet. Görüntü bu cihazda kalır.',
    several: 'Bu dosyada birden çok kod var',
    which: 'Hangisini açmak istiyorsunuz?',
    kinds: {
      test: 'Test',
      event: 'Giriş kaydı',
      ticket: 'Bilet kontrolü',
      profile: 'Profil',
      foreign: 'Başka bir kod',
    },
    pasteInstead: 'Bunun yerine bağlantı yapıştır',
    pasted: 'Test merkezinin bağlantısı veya bir kodun metni',
    allCertificates: (count) => (count === 1 ? 'AB sertifikası' : `${count} AB sertifikası`),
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
