import { inThreeLanguages } from '#ui/language.tsx';

export const trustTexts = inThreeLanguages({
  en: {
    asOf: (time: string) => `Trust lists as of ${time}.`,
    none: 'The lists of issuers and revocations have not been loaded yet.',
    outOfTouch: 'No answer from the server just now.',
    old: 'The lists are more than a day old. Later revocations are unknown until you are online again.',
    notGenuine: 'The server sent lists that are damaged or not genuine. The app does not use them.',
    update: 'Update now',
    updating: 'Updating …',
  },
  de: {
    asOf: (time) => `Stand der Prüflisten: ${time}.`,
    none: 'Die Listen der Aussteller und Widerrufe sind noch nicht geladen.',
    outOfTouch: 'Der Server antwortet gerade nicht.',
    old: 'Die Listen sind älter als ein Tag. Spätere Widerrufe bleiben unbekannt, bis Sie wieder online sind.',
    notGenuine:
      'Der Server hat Listen gesendet, die beschädigt oder nicht echt sind. Die App verwendet sie nicht.',
    update: 'Jetzt aktualisieren',
    updating: 'Wird aktualisiert …',
  },
  tr: {
    asOf: (time) => `Güven listelerinin tarihi: ${time}.`,
    none: 'Düzenleyen ve iptal listeleri henüz yüklenmedi.',
    outOfTouch: 'Sunucu şu anda yanıt vermiyor.',
    old: 'Listeler bir günden eski. Yeniden çevrimiçi olana kadar sonraki iptaller bilinemez.',
    notGenuine:
      'Sunucu hasarlı veya gerçek olmayan listeler gönderdi. Uygulama bunları kullanmıyor.',
    update: 'Şimdi güncelle',
    updating: 'Güncelleniyor …',
  },
});
