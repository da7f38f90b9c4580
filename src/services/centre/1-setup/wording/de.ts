import type { Facts, Texts } from './texts.ts';

/** Model-translated from the English. */
export function german({ operator, resultDays }: Facts): Texts {
  const upload = `unter einem Code an den Ergebnisserver (Betreiber: ${operator}) übermittelt wird, damit die App es abrufen kann`;
  const nameless = 'Der QR-Code enthält keinen Namen; die App gilt daher nicht als Nachweis.';
  const named =
    'Der QR-Code enthält Name und Geburtsdatum, die die App mit dem Ergebnis anzeigt. Der Server erhält beides nicht.';
  const own =
    'Ich habe die Datenschutzhinweise erhalten und kann diese Einwilligung für die Zukunft widerrufen.';
  const theirs =
    'Sie hat die Datenschutzhinweise erhalten und weiß, dass sie die Einwilligung für die Zukunft widerrufen kann.';
  const agreed =
    'Die getestete oder die sorgeberechtigte Person hat eingewilligt, dass das Testergebnis';

  return {
    consents: {
      anonymous: {
        firstPerson: `Ich willige ein, dass mein Testergebnis ${upload}. ${nameless} ${own}`,
        attested: `${agreed} ${upload}. ${theirs} ${nameless}`,
      },
      personal: {
        firstPerson: `Ich willige ein, dass mein Testergebnis ${upload}. ${named} ${own}`,
        attested: `${agreed} ${upload}. ${theirs} ${named}`,
      },
      certificate: {
        firstPerson: `Ich wünsche bei negativem Ergebnis ein EU-Zertifikat. Ich willige ein, dass es aus meinem Namen, meinem Geburtsdatum und den Angaben zum Test erstellt und verschlüsselt über den Server (Betreiber: ${operator}) an mein Telefon übermittelt wird. Der Server sieht nur Hashwert und Kennung. Ich kann diese Einwilligung für die Zukunft widerrufen.`,
        attested: `Die getestete oder die sorgeberechtigte Person wünscht bei negativem Ergebnis ein EU-Zertifikat. Sie hat eingewilligt, dass es aus Name, Geburtsdatum und den Angaben zum Test erstellt und verschlüsselt über den Server (Betreiber: ${operator}) an ihr Telefon übermittelt wird. Der Server sieht nur Hashwert und Kennung. Sie weiß, dass sie die Einwilligung für die Zukunft widerrufen kann.`,
      },
    },

    notice: {
      title: 'Datenschutzhinweise für getestete Personen',
      sections: [
        {
          heading: 'Sie haben die Wahl',
          text: 'Sie können Ihr Ergebnis ohne App, in der App ohne Namen oder in der App mit Name und Geburtsdatum erhalten. Ohne App entsteht Ihnen kein Nachteil.',
        },
        {
          heading: 'Was die Teststelle speichert',
          text: 'Die Teststelle erfasst Name, Geburtsdatum, Kontaktdaten, Ihre Wahl und Ihr Ergebnis. Sie braucht diese Angaben, um den Test durchzuführen und zu dokumentieren, und muss ein positives Ergebnis dem Gesundheitsamt melden. Auskunft, Berichtigung und Löschung können Sie bei der Teststelle verlangen. Sie können sich auch bei einer Datenschutzbehörde beschweren.',
        },
        {
          heading: 'Was der Ergebnisserver erhält',
          text: `Wenn Sie die App wählen, werden Ihr Ergebnis und der Zeitpunkt des Tests mit einer Kennung der Teststelle unter einem Code auf dem Ergebnisserver gespeichert. Betreiber dieses Servers: ${operator}. Name, Geburtsdatum und Anschrift erhält er nie.`,
        },
        {
          heading: 'Woraus der Code entsteht',
          text: 'Ohne Namen wird der Code aus dem Zeitpunkt des Tests und einer Zufallszahl berechnet. Mit Namen kommen Ihr Name, Ihr Geburtsdatum und eine Testnummer hinzu. Die Berechnung lässt sich nicht umkehren.',
        },
        {
          heading: 'Geben Sie Ihren QR-Code nicht weiter',
          text: 'Nur Ihr QR-Code oder Link verbindet das Ergebnis mit einem Telefon. Er gilt einmal: Wer ihn zuerst scannt, sieht das Ergebnis.',
        },
        {
          heading: 'Wie lange',
          text: `Ihr Ergebnis wird nach ${resultDays} Tagen vom Ergebnisserver entfernt.`,
        },
        {
          heading: 'Widerruf',
          text: 'Sie können Ihre Einwilligung jederzeit bei der Teststelle für die Zukunft widerrufen. Was bis dahin nicht übermittelt wurde, wird nicht mehr übermittelt. Ein Ergebnis auf dem Server lässt sich nicht über den Namen finden und bleibt bis zum Ende der Frist gespeichert.',
        },
        {
          heading: 'EU-Zertifikat',
          text: 'Wenn Sie ein EU-Zertifikat wünschen, enthält es Name, Geburtsdatum, Art und Zeitpunkt des Tests, die Teststelle und das Ergebnis. Es gelangt verschlüsselt auf Ihr Telefon. Der Server sieht nur seinen Hashwert, eine Art Fingerabdruck, und seine Kennung.',
        },
        {
          heading: 'Unter 16 Jahren',
          text: 'Wenn du noch nicht 16 bist, sprich zuerst mit deinen Eltern oder einer sorgeberechtigten Person. Sie müssen zustimmen.',
        },
      ],
    },

    staffNotice: {
      title: 'Datenschutzhinweise für Mitarbeitende',
      sections: [
        {
          heading: 'Ihr Konto',
          text: 'Das Portal speichert verschlüsselt Ihren Namen, Ihre E-Mail-Adresse, Rollen und Standorte, einen Hashwert Ihres Passworts und den Schlüssel Ihrer Authenticator-App. Verantwortlich dafür ist Ihre Organisation.',
        },
        {
          heading: 'Das Protokoll',
          text: 'Das Portal hält fest, wann Sie sich anmelden, fehlgeschlagene Versuche und welche personenbezogenen Daten Sie eingeben, ändern oder öffnen. Ihre Organisation muss das nachweisen können. Ihre Verwaltung kann das Protokoll lesen; unbemerkt ändern kann es niemand.',
        },
        {
          heading: 'Auf diesem Gerät',
          text: 'Ein Cookie hält Sie angemeldet, und der Browser merkt sich Sprache und Standort. Von Dritten wird nichts geladen, und Ihre IP-Adresse wird nicht gespeichert.',
        },
        {
          heading: 'Ihre Rechte',
          text: 'Auskunft und Berichtigung, nach Ende der Nachweispflicht auch Löschung, können Sie bei Ihrer Organisation verlangen. Sie können sich auch bei einer Datenschutzbehörde beschweren.',
        },
      ],
    },
  };
}
