import { inTwoLanguages } from '../../ui/language.tsx';

export const frameTexts = inTwoLanguages({
  en: {
    navigation: 'Main',
    tabs: { board: 'Tests', register: 'Register', tasks: 'Tasks', staff: 'Staff', log: 'Log' },
    site: 'Site',
    signOut: 'Sign out',
    privacy: 'Privacy notices',
  },
  de: {
    navigation: 'Hauptmenü',
    tabs: {
      board: 'Tests',
      register: 'Aufnahme',
      tasks: 'Aufgaben',
      staff: 'Team',
      log: 'Protokoll',
    },
    site: 'Standort',
    signOut: 'Abmelden',
    privacy: 'Datenschutzhinweise',
  },
});
