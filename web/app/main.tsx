import { QueryClient } from '@tanstack/react-query';
import { cataloguesAt } from '#ui/catalogues.ts';
import { start } from '#ui/start.tsx';
import './5-frame/frame.css';
import { readAndKeep } from './0-storage/kept-catalogues.ts';
import { App } from './5-frame/App.tsx';

// Most of what the app reads is on the device, so being offline must pause nothing.
const queries = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', retry: false, refetchOnReconnect: true },
    mutations: { networkMode: 'always', gcTime: 0 },
  },
});

const files = import.meta.glob<string>('../../src/locales/*/{ui,app}.json', {
  query: '?url',
  import: 'default',
  eager: true,
});

start(<App />, cataloguesAt(files, readAndKeep), queries);
