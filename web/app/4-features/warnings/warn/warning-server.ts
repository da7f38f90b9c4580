import { createWarningsClient } from '#client/browser.ts';

/** The installation that served the app, whichever host an event's code names. */
export const warningServer = createWarningsClient({ url: location.origin });
