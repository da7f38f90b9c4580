/** Loaded when the diary is opened. */

export { ContactsScreen } from './ContactsScreen.tsx';
export { DayScreen } from './DayScreen.tsx';
export { DiaryScreen } from './DiaryScreen.tsx';
