import { inTwoLanguages } from '#ui/language.tsx';

export const hotlineTexts = inTwoLanguages({
  en: {
    hotline: 'Hotline',
    signOut: 'Sign out',
    signInLead: 'For staff of the hotline and of health offices.',
    lostAccess: 'Lost your password or phone? The operator can send you a new link.',
    privacy: 'Privacy notice',
    notice:
      'This page stores your name, e-mail address and rights, a hash of your password and the secret of your authenticator app, all of them encrypted. For 90 days it keeps how many teleTANs you issued in each hour. It stores nothing about callers. A cookie keeps you signed in. Ask the operator to see or correct your data.',
    title: 'Issue a teleTAN',
    lead: 'A teleTAN lets one caller warn others in the app. Rapid tests need none.',
    types: {
      TEST: {
        title: 'Positive lab PCR test',
        check:
          'For someone whose positive result did not reach their app. First make sure that the result is genuine and is theirs.',
        issue: 'Issue a teleTAN for a test',
        next: 'The caller enters it in the app to warn others.',
      },
      EVENT: {
        title: 'Warning by a host',
        check:
          'For the host of an event at which someone was infectious. First make sure that the health office has asked for the warning.',
        issue: 'Issue a teleTAN for an event',
        next: 'The host enters it in the app to warn their guests.',
      },
    },
    readOut: 'Read this teleTAN out',
    validUntil: (time: string) => `It works once, until ${time}.`,
    done: 'Done: next call',
    faults: {
      'account-limit':
        'You have issued as many teleTANs as one account may in an hour. Go on at the next full hour.',
      'teletan-limit': 'The teleTANs of this hour are used up for everyone. Try again later.',
    },
  },
  de: {
    hotline: 'Hotline',
    signOut: 'Abmelden',
    signInLead: 'Für Mitarbeitende der Hotline und der Gesundheitsämter.',
    lostAccess: 'Passwort oder Telefon verloren? Der Betreiber kann Ihnen einen neuen Link geben.',
    privacy: 'Datenschutzhinweis',
    notice:
      'Diese Seite speichert verschlüsselt Ihren Namen, Ihre E-Mail-Adresse, Ihre Rechte, einen Hashwert Ihres Passworts und das Geheimnis Ihrer Authenticator-App. 90 Tage lang bleibt gespeichert, wie viele teleTANs Sie je Stunde ausgegeben haben. Über Anrufende wird nichts gespeichert. Ein Cookie hält Sie angemeldet. Auskunft und Berichtigung erhalten Sie beim Betreiber.',
    title: 'teleTAN ausgeben',
    lead: 'Mit einer teleTAN kann eine Person andere in der App warnen. Schnelltests brauchen keine.',
    types: {
      TEST: {
        title: 'Positiver PCR-Labortest',
        check:
          'Für eine Person, deren positives Ergebnis nicht in der App ankam. Vergewissern Sie sich zuerst, dass das Ergebnis echt ist und zu ihr gehört.',
        issue: 'teleTAN für einen Test ausgeben',
        next: 'Die Person gibt sie in der App ein, um andere zu warnen.',
      },
      EVENT: {
        title: 'Warnung durch Veranstaltende',
        check:
          'Für eine Veranstaltung, auf der jemand ansteckend war. Vergewissern Sie sich zuerst, dass das Gesundheitsamt um die Warnung gebeten hat.',
        issue: 'teleTAN für eine Veranstaltung ausgeben',
        next: 'Die Person gibt sie in der App ein, um ihre Gäste zu warnen.',
      },
    },
    readOut: 'Lesen Sie diese teleTAN vor',
    validUntil: (time) => `Sie gilt einmal, bis ${time}.`,
    done: 'Fertig: nächster Anruf',
    faults: {
      'account-limit':
        'Sie haben so viele teleTANs ausgegeben, wie ein Konto je Stunde darf. Zur nächsten vollen Stunde geht es weiter.',
      'teletan-limit':
        'Die teleTANs dieser Stunde sind für alle aufgebraucht. Versuchen Sie es später erneut.',
    },
  },
});
