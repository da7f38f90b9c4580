import { inTwoLanguages } from '../../ui/language.tsx';

export const registrationTexts = inTwoLanguages({
  en: {
    title: 'Register a person',
    person: 'Person',
    identityChecked: 'I have checked their identity',
    test: 'Test',
    kind: 'Kind of test',
    consent: 'Consent',
    app: 'How do they want their result?',
    appHints: {
      personal: 'Shows name and birth date, and serves as proof.',
      anonymous: 'Shows only the result.',
      none: 'Nothing leaves the test centre.',
    },
    guardian: 'Name of the guardian who consents',
    guardianHint: 'Needed under 16.',
    noticeHandedOver: 'I have handed over the privacy notice',
    submit: 'Register and start the test',
    faults: {
      'guardian-needed': 'Under 16, a guardian has to consent. Enter their name.',
      'future-birth-date': 'The birth date lies in the future.',
      'wording-changed':
        'The consent wording has just changed. Go through the new one, then register again.',
    },
  },
  de: {
    title: 'Person aufnehmen',
    person: 'Person',
    identityChecked: 'Ich habe die Identität geprüft',
    test: 'Test',
    kind: 'Testart',
    consent: 'Einwilligung',
    app: 'Wie möchte die Person ihr Ergebnis erhalten?',
    appHints: {
      personal: 'Zeigt Name und Geburtsdatum und dient als Nachweis.',
      anonymous: 'Zeigt nur das Ergebnis.',
      none: 'Nichts verlässt die Teststelle.',
    },
    guardian: 'Name der einwilligenden sorgeberechtigten Person',
    guardianHint: 'Nötig unter 16 Jahren.',
    noticeHandedOver: 'Ich habe die Datenschutzhinweise ausgehändigt',
    submit: 'Aufnehmen und Test starten',
    faults: {
      'guardian-needed':
        'Unter 16 muss eine sorgeberechtigte Person einwilligen. Tragen Sie ihren Namen ein.',
      'future-birth-date': 'Das Geburtsdatum liegt in der Zukunft.',
      'wording-changed':
        'Der Einwilligungstext hat sich gerade geändert. Gehen Sie den neuen durch und nehmen Sie die Person erneut auf.',
    },
  },
});
