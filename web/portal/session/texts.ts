import { inTwoLanguages } from '../../ui/language.tsx';

export const sessionTexts = inTwoLanguages({
  en: {
    signIn: 'Sign in',
    signInLead: 'The portal for test-centre staff.',
    email: 'E-mail address',
    password: 'Password',
    code: 'Code from your authenticator app',
    noCodeInTraining: 'Training accounts need no code.',
    welcome: 'Set up your access',
    organisation: 'Your organisation',
    organisationName: 'Name of the organisation',
    siteName: 'Name of its first site',
    address: 'Address of the site',
    timeZone: 'Time zone',
    account: 'Your account',
    name: 'Your name',
    newPassword: 'New password',
    passwordRule: 'At least 12 characters, and no repeated pattern. A few words work well.',
    secondFactor: 'Your second factor',
    scanWithAuthenticator:
      'Scan this with an authenticator app, then enter the six digits that it shows.',
    authenticatorCode: 'QR code for the authenticator app',
    orTypeSecret: 'Or type this key:',
    finish: 'Finish and sign in',
    faults: {
      'wrong-credentials': 'E-mail address, password or code is wrong. Each code works only once.',
      locked:
        'Too many tries. This account is locked for a while. Wait, or ask an admin to reset it.',
      'unknown-invitation': 'This link is used up or has expired. Ask for a new one.',
      'wrong-code':
        'The code does not match. Check the clock of your phone, and try the next code.',
      'email-taken': 'This e-mail address already has an account.',
    },
  },
  de: {
    signIn: 'Anmelden',
    signInLead: 'Das Portal für Mitarbeitende der Teststelle.',
    email: 'E-Mail-Adresse',
    password: 'Passwort',
    code: 'Code aus Ihrer Authenticator-App',
    noCodeInTraining: 'Schulungskonten brauchen keinen Code.',
    welcome: 'Zugang einrichten',
    organisation: 'Ihre Organisation',
    organisationName: 'Name der Organisation',
    siteName: 'Name des ersten Standorts',
    address: 'Anschrift des Standorts',
    timeZone: 'Zeitzone',
    account: 'Ihr Konto',
    name: 'Ihr Name',
    newPassword: 'Neues Passwort',
    passwordRule:
      'Mindestens 12 Zeichen, kein wiederholtes Muster. Mehrere Wörter eignen sich gut.',
    secondFactor: 'Ihr zweiter Faktor',
    scanWithAuthenticator:
      'Scannen Sie dies mit einer Authenticator-App und geben Sie die sechs Ziffern ein, die sie anzeigt.',
    authenticatorCode: 'QR-Code für die Authenticator-App',
    orTypeSecret: 'Oder tippen Sie diesen Schlüssel ein:',
    finish: 'Abschließen und anmelden',
    faults: {
      'wrong-credentials':
        'E-Mail-Adresse, Passwort oder Code ist falsch. Jeder Code gilt nur einmal.',
      locked:
        'Zu viele Versuche. Das Konto ist vorübergehend gesperrt. Warten Sie, oder lassen Sie es von der Verwaltung zurücksetzen.',
      'unknown-invitation':
        'Dieser Link ist verbraucht oder abgelaufen. Bitten Sie um einen neuen.',
      'wrong-code':
        'Der Code passt nicht. Prüfen Sie die Uhr Ihres Telefons und versuchen Sie den nächsten Code.',
      'email-taken': 'Zu dieser E-Mail-Adresse gibt es schon ein Konto.',
    },
  },
});
