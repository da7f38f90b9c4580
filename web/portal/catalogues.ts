import type portal from '#locales/en/portal.json';
import type visitors from '#locales/en/visitors.json';
import { cataloguesAt } from '#ui/catalogues.ts';

declare module '#ui/texts.ts' {
  interface Parts {
    portal: typeof portal;
    visitors: typeof visitors;
  }
}

export const visitorCatalogues = cataloguesAt(
  import.meta.glob<string>('../../src/locales/*/{ui,faults,visitors}.json', {
    query: '?url',
    import: 'default',
    eager: true,
  }),
);

/** The desk asks for a person's details and consent in the words of the booking page. */
export const staffCatalogues = cataloguesAt(
  import.meta.glob<string>('../../src/locales/*/{ui,faults,visitors,staff,portal}.json', {
    query: '?url',
    import: 'default',
    eager: true,
  }),
);
