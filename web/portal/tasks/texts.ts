import { inTwoLanguages } from '#ui/language.tsx';

export const taskTexts = inTwoLanguages({
  en: {
    title: 'Tasks',
    lead: 'These results did not get through. Bring them to the person another way.',
    none: 'Nothing to do.',
    kinds: {
      'delivery-failed':
        'The result server did not take the result, after several tries. Whoever gave an e-mail address was sent a link.',
      'mail-failed': 'The mail with the link to the result could not be sent.',
      'consent-withdrawn': 'Consent was withdrawn, so the current result could not be sent.',
    },
    openTest: 'Open the test',
    done: 'Handed over',
    how: 'How did the person get the result?',
    handovers: {
      'in-person': 'In person',
      paper: 'On paper',
      phone: 'By phone',
      mail: 'By the mailed link',
    },
    closeTask: 'Close the task',
    faults: { 'task-closed': 'Someone has already closed this task.' },
  },
  de: {
    title: 'Aufgaben',
    lead: 'Diese Ergebnisse sind nicht angekommen. Teilen Sie sie der Person anders mit.',
    none: 'Nichts zu tun.',
    kinds: {
      'delivery-failed':
        'Der Ergebnisserver hat das Ergebnis auch nach mehreren Versuchen nicht angenommen. Wer eine E-Mail-Adresse angegeben hat, hat einen Link erhalten.',
      'mail-failed': 'Die Mail mit dem Link zum Ergebnis ließ sich nicht senden.',
      'consent-withdrawn':
        'Die Einwilligung wurde widerrufen; das aktuelle Ergebnis durfte nicht gesendet werden.',
    },
    openTest: 'Test öffnen',
    done: 'Mitgeteilt',
    how: 'Wie hat die Person das Ergebnis erhalten?',
    handovers: {
      'in-person': 'Persönlich',
      paper: 'Auf Papier',
      phone: 'Telefonisch',
      mail: 'Über den gemailten Link',
    },
    closeTask: 'Aufgabe abschließen',
    faults: { 'task-closed': 'Diese Aufgabe wurde bereits abgeschlossen.' },
  },
});
