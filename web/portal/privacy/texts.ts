import { inTwoLanguages } from '#ui/language.tsx';

export const wordingTexts = inTwoLanguages({
  en: {
    title: 'Consent wording and notices',
    lead: 'Load the wording that your contract prescribes, for each language. A consent keeps the words that it was given to.',
    version: (number: number) => `Version ${number}`,
    builtIn: 'Built-in wording',
    builtInNote: 'Comes with Befund. It is no legal advice.',
    inForce: 'In force',
    open: 'Open',
    saved: 'The new version is in force. Remember the other languages.',
    editorLead: 'Saving makes a new version, and this one stays as it is.',
    consents: {
      anonymous: 'Consent: app without a name',
      personal: 'Consent: app with name and birth date',
      certificate: 'Consent: EU certificate',
    },
    voices: { firstPerson: 'What the person says when booking', attested: 'What staff attest' },
    notices: { notice: 'Notice for tested people', staffNotice: 'Notice for staff' },
    noticeTitle: 'Title',
    noticeText: 'Text',
    markupHint: 'A line that starts with “# ” is a heading.',
    consentRule: 'This needs 1 to 8,000 characters of plain text.',
    noticeRule:
      'Up to 100 headings of 200 characters, each followed by 1 to 40,000 characters of plain text.',
    save: 'Save and put in force',
    discard: 'Back without saving',
    faults: {
      'newer-wording':
        'A colleague has saved a newer version meanwhile. Copy your changes, go back and open theirs.',
      'too-many-versions': 'This language has 500 versions, which is the limit.',
      'too-large': 'The texts are larger than 256 KB together. Shorten them.',
    },
  },
  de: {
    title: 'Einwilligungstexte und Hinweise',
    lead: 'Hinterlegen Sie je Sprache den Wortlaut, den Ihr Vertrag vorschreibt. Eine Einwilligung behält den Text, zu dem sie erteilt wurde.',
    version: (number) => `Fassung ${number}`,
    builtIn: 'Mitgelieferter Wortlaut',
    builtInNote: 'Gehört zu Befund und ist keine Rechtsberatung.',
    inForce: 'In Kraft',
    open: 'Öffnen',
    saved: 'Die neue Fassung ist in Kraft. Denken Sie an die anderen Sprachen.',
    editorLead: 'Beim Speichern entsteht eine neue Fassung; diese bleibt, wie sie ist.',
    consents: {
      anonymous: 'Einwilligung: App ohne Namen',
      personal: 'Einwilligung: App mit Name und Geburtsdatum',
      certificate: 'Einwilligung: EU-Zertifikat',
    },
    voices: {
      firstPerson: 'Was die Person beim Buchen erklärt',
      attested: 'Was Mitarbeitende bestätigen',
    },
    notices: {
      notice: 'Hinweise für getestete Personen',
      staffNotice: 'Hinweise für Mitarbeitende',
    },
    noticeTitle: 'Titel',
    noticeText: 'Text',
    markupHint: 'Eine Zeile, die mit „# “ beginnt, ist eine Überschrift.',
    consentRule: 'Hier gehören 1 bis 8.000 Zeichen reiner Text hin.',
    noticeRule:
      'Bis zu 100 Überschriften mit 200 Zeichen, auf die je 1 bis 40.000 Zeichen reiner Text folgen.',
    save: 'Speichern und in Kraft setzen',
    discard: 'Zurück ohne Speichern',
    faults: {
      'newer-wording':
        'Inzwischen wurde eine neuere Fassung gespeichert. Kopieren Sie Ihre Änderungen, gehen Sie zurück und öffnen Sie diese.',
      'too-many-versions': 'Diese Sprache hat 500 Fassungen; mehr sind nicht möglich.',
      'too-large': 'Die Texte sind zusammen größer als 256 KB. Bitte kürzen Sie sie.',
    },
  },
});
