/** A country calls with one certificate and signs with another. A third may receive callbacks. */
export const PURPOSES = ['authentication', 'signing', 'callback'] as const;

export type Purpose = (typeof PURPOSES)[number];
