import { inTwoLanguages } from '#ui/language.tsx';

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
    useRecoveryCode: 'No phone? Use a recovery code',
    recoveryCode: 'Recovery code',
    recoveryHint: 'One of the ten from your sheet. Each works once.',
    recoveryCodes: 'Your recovery codes',
    keepCodes:
      'If your phone is lost, each of these stands in once for its code. Print them or write them down, and keep them apart from your password. They are shown only now.',
    print: 'Print',
    codesKept: 'I have kept them',
    forgotPassword: 'Forgot your password?',
    resetLead: 'You get a link by mail. You will also need your authenticator or a recovery code.',
    noMailServer: 'No mail server is set up here. Ask an admin to reset your access instead.',
    sendLink: 'Send the link',
    linkSent: 'If this address has an account, a mail is on its way. Its link works for an hour.',
    backToSignIn: 'Back to signing in',
    setPassword: 'Set a new password',
    newLink: 'Ask for a new link',
    faults: {
      'too-many': 'Too many links were asked for. Look in your mailbox, or try again in an hour.',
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
    useRecoveryCode: 'Kein Telefon? Notfallcode nutzen',
    recoveryCode: 'Notfallcode',
    recoveryHint: 'Einer der zehn von Ihrem Blatt. Jeder gilt einmal.',
    recoveryCodes: 'Ihre Notfallcodes',
    keepCodes:
      'Wenn Ihr Telefon fehlt, ersetzt jeder davon einmal dessen Code. Drucken oder schreiben Sie sie auf, und verwahren Sie sie getrennt vom Passwort. Sie werden nur jetzt angezeigt.',
    print: 'Drucken',
    codesKept: 'Ich habe sie verwahrt',
    forgotPassword: 'Passwort vergessen?',
    resetLead:
      'Sie erhalten einen Link per E-Mail. Dazu brauchen Sie Ihren Authenticator oder einen Notfallcode.',
    noMailServer:
      'Hier ist kein Mailserver eingerichtet. Lassen Sie Ihren Zugang von der Verwaltung zurücksetzen.',
    sendLink: 'Link senden',
    linkSent:
      'Wenn es zu dieser Adresse ein Konto gibt, ist eine E-Mail unterwegs. Ihr Link gilt eine Stunde.',
    backToSignIn: 'Zurück zur Anmeldung',
    setPassword: 'Neues Passwort setzen',
    newLink: 'Neuen Link anfordern',
    faults: {
      'too-many':
        'Es wurden zu viele Links angefordert. Sehen Sie in Ihr Postfach, oder versuchen Sie es in einer Stunde erneut.',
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
