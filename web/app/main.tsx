import { QueryClient } from '@tanstack/react-query';
import { cataloguesAt } from '#ui/catalogues.ts';
import { start } from '#ui/start.tsx';
import './frame/frame.css';
import { App } from './App.tsx';

// Most of what the app reads is on the device, so being offline must pause nothing.
const queries = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', retry: false, refetchOnReconnect: true },
    mutations: { networkMode: 'always', gcTime: 0 },
  },
});

start(
  <App />,
  cataloguesAt(
    import.meta.glob<string>('../../src/locales/*/ui.json', {
      query: '?url',
      import: 'default',
      eager: true,
    }),
  ),
  queries,
);
