import { lazy } from 'react';
import { start } from '#ui/start.tsx';
import '#staff/frame.css';
import { queries } from '#staff/0-requests/query-client.ts';
import { staffCatalogues, visitorCatalogues } from './catalogues.ts';

// Tested people get every language, and none of the staff's code.
const isForVisitors = /^\/(book|booking|result)(\/|$)/.test(location.pathname);

const Pages = lazy(async () => ({
  default: isForVisitors
    ? (await import('./3-visitors/Visitors.tsx')).Visitors
    : (await import('./Portal.tsx')).Portal,
}));

start(<Pages />, isForVisitors ? visitorCatalogues : staffCatalogues, queries);
