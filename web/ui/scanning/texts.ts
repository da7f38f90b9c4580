import { inThreeLanguages } from '../language.tsx';
import { MAX_FILE_MEGABYTES, MAX_PDF_PAGES } from './file-faults.ts';

export const fileTexts = inThreeLanguages({
  en: {
    choose: 'Choose a picture or PDF',
    reading: 'Reading the file …',
    faults: {
      'too-large': `This file is larger than ${MAX_FILE_MEGABYTES} MB. Take a screenshot of the code and choose that.`,
      'too-many-pages': `This PDF has more than ${MAX_PDF_PAGES} pages. Take a screenshot of the code and choose that.`,
      locked: 'This PDF needs a password. Open it, take a screenshot of the code, and choose that.',
      unreadable:
        'This file is damaged, or is neither a PDF nor a picture that this browser opens.',
      'no-code': 'No QR code was found in this file. It must be sharp and whole.',
    },
  },
  de: {
    choose: 'Bild oder PDF auswählen',
    reading: 'Die Datei wird gelesen …',
    faults: {
      'too-large': `Diese Datei ist größer als ${MAX_FILE_MEGABYTES} MB. Machen Sie ein Bildschirmfoto des Codes und wählen Sie dieses.`,
      'too-many-pages': `Dieses PDF hat mehr als ${MAX_PDF_PAGES} Seiten. Machen Sie ein Bildschirmfoto des Codes und wählen Sie dieses.`,
      locked:
        'Dieses PDF verlangt ein Passwort. Öffnen Sie es, machen Sie ein Bildschirmfoto des Codes und wählen Sie dieses.',
      unreadable:
        'Diese Datei ist beschädigt oder weder ein PDF noch ein Bild, das dieser Browser öffnet.',
      'no-code':
        'In dieser Datei wurde kein QR-Code gefunden. Er muss scharf und vollständig sein.',
    },
  },
  tr: {
    choose: 'Resim veya PDF seç',
    reading: 'Dosya okunuyor …',
    faults: {
      'too-large': `Bu dosya ${MAX_FILE_MEGABYTES} MB’tan büyük. Kodun ekran görüntüsünü alıp onu seçin.`,
      'too-many-pages': `Bu PDF ${MAX_PDF_PAGES} sayfadan uzun. Kodun ekran görüntüsünü alıp onu seçin.`,
      locked: 'Bu PDF parola istiyor. Dosyayı açın, kodun ekran görüntüsünü alıp onu seçin.',
      unreadable: 'Bu dosya hasarlı ya da bu tarayıcının açabildiği bir resim veya PDF değil.',
      'no-code': 'Bu dosyada QR kodu bulunamadı. Kod net ve eksiksiz olmalıdır.',
    },
  },
});
