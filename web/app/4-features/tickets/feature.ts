import { lazy } from 'react';
import type { Feature } from '#app/3-slots/feature.ts';

export const tickets: Feature = {
  codeKind: {
    recognises: (text) => /^\s*\{.*"DCCVALIDATION"/s.test(text),
    label: (t) => t('kinds.ticket'),
    Screen: lazy(() => import('./ScannedTicket.tsx')),
  },
};
