import { createAppClient } from '#client/browser.ts';

/** The installation that served the app. A host that a link names is never contacted. */
export const server = createAppClient({ url: location.origin });
