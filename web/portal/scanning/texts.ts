import { inTwoLanguages } from '#ui/language.tsx';

export const scanTexts = inTwoLanguages({
  en: {
    find: 'Scan, or type a code or name',
    search: 'Search',
    camera: 'Camera',
    cameraTitle: 'Show a booking, profile or label',
    nothing: 'Nothing found. Type whole names or a birth date. The search covers 14 days.',
    faults: {
      unknown:
        'This code belongs to no test or booking here. Search by name, or register the person.',
      profile: 'This profile could not be read. Scan it again, or type the details.',
      'app-link': 'This is the code for the app. Ask for the booking code, or search by name.',
      'not-desk': 'This is a profile. Registering people needs the desk role.',
      failed: 'The code could not be looked up. Check the connection and scan it again.',
    },
  },
  de: {
    find: 'Scannen, oder Code oder Namen tippen',
    search: 'Suchen',
    camera: 'Kamera',
    cameraTitle: 'Buchung, Profil oder Etikett zeigen',
    nothing:
      'Nichts gefunden. Tippen Sie ganze Namen oder ein Geburtsdatum. Die Suche reicht 14 Tage zurück.',
    faults: {
      unknown:
        'Dieser Code gehört hier zu keinem Test und keiner Buchung. Suchen Sie nach dem Namen oder nehmen Sie die Person auf.',
      profile:
        'Dieses Profil ließ sich nicht lesen. Scannen Sie es erneut oder tippen Sie die Angaben.',
      'app-link':
        'Das ist der Code für die App. Fragen Sie nach dem Buchungscode oder suchen Sie nach dem Namen.',
      'not-desk': 'Das ist ein Profil. Für die Aufnahme ist die Rolle Empfang nötig.',
      failed:
        'Der Code ließ sich nicht nachschlagen. Prüfen Sie die Verbindung und scannen Sie erneut.',
    },
  },
});
