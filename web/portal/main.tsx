import { lazy } from 'react';
import { cataloguesAt } from '#ui/catalogues.ts';
import { start } from '#ui/start.tsx';
import './frame/frame.css';
import { queries } from './api/queries.ts';

// Tested people get a third language, and none of the staff's code.
const isForVisitors = /^\/(book|booking|result)(\/|$)/.test(location.pathname);

const Pages = lazy(async () => ({
  default: isForVisitors
    ? (await import('./visitors/Visitors.tsx')).Visitors
    : (await import('./Portal.tsx')).Portal,
}));

start(
  <Pages />,
  isForVisitors
    ? cataloguesAt(
        import.meta.glob<string>('../../src/locales/*/ui.json', {
          query: '?url',
          import: 'default',
          eager: true,
        }),
      )
    : cataloguesAt(
        import.meta.glob<string>('../../src/locales/{de,en}/ui.json', {
          query: '?url',
          import: 'default',
          eager: true,
        }),
      ),
  queries,
);
