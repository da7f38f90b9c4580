import { inTwoLanguages } from '#ui/language.tsx';

export const frameTexts = inTwoLanguages({
  en: {
    navigation: 'Main',
    tabs: {
      board: 'Tests',
      register: 'Register',
      expected: 'Expected',
      tasks: 'Tasks',
      reports: 'Reports',
      dashboard: 'Figures',
      billing: 'Billing',
      manage: 'Manage',
    },
    site: 'Site',
    account: 'Your account',
    signOut: 'Sign out',
    privacy: 'Privacy notices',
  },
  de: {
    navigation: 'Hauptmenü',
    tabs: {
      board: 'Tests',
      register: 'Aufnahme',
      expected: 'Erwartet',
      tasks: 'Aufgaben',
      reports: 'Meldungen',
      dashboard: 'Zahlen',
      billing: 'Abrechnung',
      manage: 'Verwaltung',
    },
    site: 'Standort',
    account: 'Ihr Konto',
    signOut: 'Abmelden',
    privacy: 'Datenschutzhinweise',
  },
});
