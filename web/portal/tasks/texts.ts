import { inTwoLanguages } from '../../ui/language.tsx';

export const taskTexts = inTwoLanguages({
  en: {
    title: 'Tasks',
    lead: 'These results did not reach the app. Get them to the person another way.',
    none: 'Nothing to do.',
    kinds: {
      'delivery-failed': 'The result server did not take the result, after several tries.',
      'consent-withdrawn': 'Consent was withdrawn, so the current result could not be sent.',
    },
    openTest: 'Open the test',
    done: 'Handed over',
    how: 'How did the person get the result?',
    handovers: { 'in-person': 'In person', paper: 'On paper', phone: 'By phone' },
    closeTask: 'Close the task',
    faults: { 'task-closed': 'Someone has already closed this task.' },
  },
  de: {
    title: 'Aufgaben',
    lead: 'Diese Ergebnisse haben die App nicht erreicht. Teilen Sie sie der Person anders mit.',
    none: 'Nichts zu tun.',
    kinds: {
      'delivery-failed':
        'Der Ergebnisserver hat das Ergebnis auch nach mehreren Versuchen nicht angenommen.',
      'consent-withdrawn':
        'Die Einwilligung wurde widerrufen; das aktuelle Ergebnis durfte nicht gesendet werden.',
    },
    openTest: 'Test öffnen',
    done: 'Mitgeteilt',
    how: 'Wie hat die Person das Ergebnis erhalten?',
    handovers: { 'in-person': 'Persönlich', paper: 'Auf Papier', phone: 'Telefonisch' },
    closeTask: 'Aufgabe abschließen',
    faults: { 'task-closed': 'Diese Aufgabe wurde bereits abgeschlossen.' },
  },
});
