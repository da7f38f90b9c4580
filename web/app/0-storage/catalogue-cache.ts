/** Holds the languages that this device has shown. The page fills it, the service worker renews it. */
export const CATALOGUE_CACHE = 'befund-catalogues';
