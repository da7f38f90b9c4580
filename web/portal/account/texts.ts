import { inTwoLanguages } from '#ui/language.tsx';

export const accountTexts = inTwoLanguages({
  en: {
    title: 'Your account',
    access: 'Access',
    changePassword: 'Change password',
    newAuthenticator: 'Set up a new authenticator',
    newCodes: 'Make new recovery codes',
    codesLeft: (count: number) => `Recovery codes left: ${count} of 10.`,
    oldCodesEnd: 'Your earlier recovery codes will stop working.',
    currentPassword: 'Current password',
    oldCode: 'Code from the old authenticator',
    newCode: 'Code from the new authenticator',
    confirm: 'Confirm',
    changed: {
      password: 'Your password is changed. You were signed out on all other devices.',
      authenticator: 'Your new authenticator is set up. You were signed out on all other devices.',
    },
    faults: {
      'wrong-password': 'The current password is wrong.',
      'shared-account': 'Everyone shares this training account, so its access stays as it is.',
    },
  },
  de: {
    title: 'Ihr Konto',
    access: 'Zugang',
    changePassword: 'Passwort ändern',
    newAuthenticator: 'Neuen Authenticator einrichten',
    newCodes: 'Neue Notfallcodes erstellen',
    codesLeft: (count) => `Übrige Notfallcodes: ${count} von 10.`,
    oldCodesEnd: 'Ihre bisherigen Notfallcodes gelten dann nicht mehr.',
    currentPassword: 'Bisheriges Passwort',
    oldCode: 'Code aus dem alten Authenticator',
    newCode: 'Code aus dem neuen Authenticator',
    confirm: 'Bestätigen',
    changed: {
      password: 'Ihr Passwort ist geändert. Auf allen anderen Geräten wurden Sie abgemeldet.',
      authenticator:
        'Ihr neuer Authenticator ist eingerichtet. Auf allen anderen Geräten wurden Sie abgemeldet.',
    },
    faults: {
      'wrong-password': 'Das bisherige Passwort ist falsch.',
      'shared-account': 'Dieses Schulungskonto teilen sich alle. Sein Zugang bleibt, wie er ist.',
    },
  },
});
