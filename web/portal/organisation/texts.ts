import { inTwoLanguages } from '#ui/language.tsx';

export const organisationTexts = inTwoLanguages({
  en: {
    title: 'Organisation',
    name: 'Name of the organisation',
    reasons: 'Reasons for testing',
    reasonsHint: 'Billing counts by these. The first that is offered is the default at the desk.',
    names: { de: 'In German', en: 'In English' },
    payer: 'Paid by',
    payers: { public: 'Public funds', self: 'The person' },
    offered: 'Offered',
    addReason: 'Add a reason',
    retention: 'Retention periods',
    retentionHint:
      'In days. Data is erased on its own when its period ends; the counts stay. Ask your authority which periods apply.',
    periods: {
      bookingDays: 'Bookings and lists',
      contactDays: 'Phone, e-mail and note',
      recordDays: 'Tests and consents',
      logDays: 'The log',
    },
    shorter: 'A shorter period erases older data within the hour, for good.',
    save: 'Save',
    saved: 'Saved.',
    faults: {
      'reason-removed': 'A colleague has added a reason in the meantime. Reload the page.',
      'invalid-request': 'Each reason needs both names, and one must be offered.',
    },
  },
  de: {
    title: 'Organisation',
    name: 'Name der Organisation',
    reasons: 'Testgründe',
    reasonsHint: 'Die Abrechnung zählt danach. Der erste angebotene ist am Empfang voreingestellt.',
    names: { de: 'Auf Deutsch', en: 'Auf Englisch' },
    payer: 'Bezahlt von',
    payers: { public: 'Öffentliche Hand', self: 'Die Person' },
    offered: 'Angeboten',
    addReason: 'Testgrund hinzufügen',
    retention: 'Aufbewahrungsfristen',
    retentionHint:
      'In Tagen. Daten werden nach Ablauf von selbst gelöscht; die Zahlen bleiben. Fragen Sie Ihre Behörde, welche Fristen gelten.',
    periods: {
      bookingDays: 'Buchungen und Listen',
      contactDays: 'Telefon, E-Mail und Notiz',
      recordDays: 'Tests und Einwilligungen',
      logDays: 'Das Protokoll',
    },
    shorter: 'Eine kürzere Frist löscht ältere Daten binnen einer Stunde, endgültig.',
    save: 'Speichern',
    saved: 'Gespeichert.',
    faults: {
      'reason-removed':
        'Inzwischen hat jemand einen Testgrund hinzugefügt. Laden Sie die Seite neu.',
      'invalid-request': 'Jeder Testgrund braucht beide Namen, und einer muss angeboten werden.',
    },
  },
});
