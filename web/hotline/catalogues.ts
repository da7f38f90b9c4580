import type hotline from '#locales/en/hotline.json';
import { cataloguesAt } from '#ui/catalogues.ts';

declare module '#ui/texts.ts' {
  interface Parts {
    hotline: typeof hotline;
  }
}

export const catalogues = cataloguesAt(
  import.meta.glob<string>('../../src/locales/*/{ui,faults,staff,hotline}.json', {
    query: '?url',
    import: 'default',
    eager: true,
  }),
);
