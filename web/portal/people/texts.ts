import { inTwoLanguages } from '#ui/language.tsx';

export const peopleTexts = inTwoLanguages({
  en: {
    title: 'Data requests',
    lead: 'Finds all tests and bookings of a person, at every site. Check who is asking first.',
    search: 'Search',
    nothing: 'Nothing is stored under this name and birth date.',
    records: 'Records',
    test: (sampleId: string, when: string) => `Test ${sampleId}, ${when}`,
    booking: (when: string) => `Booking for ${when}`,
    open: 'Open or correct',
    export: 'Export the chosen',
    erase: 'Erase the chosen',
    eraseTitle: (count: number) => (count === 1 ? 'Erase one record?' : `Erase ${count} records?`),
    eraseMeans:
      'Details, consent, results and reports go for good; the counts stay. A result in the app stays until it expires, and can no longer be corrected. Make sure that no duty to keep or report them remains.',
    eraseForGood: 'Erase for good',
    erased: 'The records are erased.',
  },
  de: {
    title: 'Betroffenenrechte',
    lead: 'Findet alle Tests und Buchungen einer Person, an jedem Standort. Prüfen Sie zuerst, wer anfragt.',
    search: 'Suchen',
    nothing: 'Unter diesem Namen und Geburtsdatum ist nichts gespeichert.',
    records: 'Datensätze',
    test: (sampleId, when) => `Test ${sampleId}, ${when}`,
    booking: (when) => `Buchung für ${when}`,
    open: 'Öffnen oder berichtigen',
    export: 'Auswahl exportieren',
    erase: 'Auswahl löschen',
    eraseTitle: (count) =>
      count === 1 ? 'Einen Datensatz löschen?' : `${count} Datensätze löschen?`,
    eraseMeans:
      'Angaben, Einwilligung, Ergebnisse und Meldungen werden endgültig gelöscht; die Zahlen bleiben. Ein Ergebnis in der App bleibt bis zum Ablauf und lässt sich nicht mehr korrigieren. Stellen Sie sicher, dass keine Aufbewahrungs- oder Meldepflicht mehr besteht.',
    eraseForGood: 'Endgültig löschen',
    erased: 'Die Datensätze sind gelöscht.',
  },
});
