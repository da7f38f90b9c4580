/** Loaded only for hosts: it brings the code that draws QR codes. */

export { EventScreen } from './EventScreen.tsx';
export { EventsScreen } from './EventsScreen.tsx';
export { HostWarningScreen } from './HostWarningScreen.tsx';
export { NewEventScreen } from './NewEventScreen.tsx';
