import { inTwoLanguages } from '#ui/language.tsx';

export const expectedTexts = inTwoLanguages({
  en: {
    title: 'Expected',
    lead: 'People who booked online or are on a list. Scan their code, or choose them here.',
    importList: 'Import a list',
    filter: 'Name, birth date or facility',
    day: 'Day',
    counts: (waiting: number, done: number) => `${waiting} still to come, ${done} checked in.`,
    narrow: (shown: number) => `The first ${shown} are shown: type a name to find others.`,
    nobody: 'Nobody else is expected.',
    fromList: 'On a list',
    checkIn: 'Check-in',
    expected: (when: string, site: string) => `Expected ${when}, ${site}.`,
    elsewhere: 'That is another day or site. The test will be recorded here and now.',
    cancel: 'Cancel the booking',
    cancelMeans: (name: string) =>
      `${name} is no longer expected, and the booking's details are erased. No mail is sent.`,
    remove: 'Erase the booking',
    faults: {
      'unknown-booking': 'This booking was cancelled. Register the person instead.',
      'checked-in': 'This person is already checked in.',
    },
  },
  de: {
    title: 'Erwartet',
    lead: 'Personen, die online gebucht haben oder auf einer Liste stehen. Scannen Sie den Code oder wählen Sie hier.',
    importList: 'Liste importieren',
    filter: 'Name, Geburtsdatum oder Einrichtung',
    day: 'Tag',
    counts: (waiting, done) => `Noch erwartet: ${waiting}. Aufgenommen: ${done}.`,
    narrow: (shown) =>
      `Die ersten ${shown} sind zu sehen: Tippen Sie einen Namen, um weitere zu finden.`,
    nobody: 'Es wird niemand mehr erwartet.',
    fromList: 'Auf einer Liste',
    checkIn: 'Aufnahme',
    expected: (when, site) => `Erwartet: ${when}, ${site}.`,
    elsewhere: 'Das ist ein anderer Tag oder Standort. Der Test wird hier und jetzt erfasst.',
    cancel: 'Buchung stornieren',
    cancelMeans: (name) =>
      `${name} wird nicht mehr erwartet, und die Angaben der Buchung werden gelöscht. Es geht keine Mail hinaus.`,
    remove: 'Buchung löschen',
    faults: {
      'unknown-booking': 'Diese Buchung wurde storniert. Nehmen Sie die Person neu auf.',
      'checked-in': 'Diese Person ist bereits aufgenommen.',
    },
  },
});
