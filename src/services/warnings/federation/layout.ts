import type { Layout } from '#platform/store.ts';
import { createProgress } from './migrations/001-progress.ts';

export const federationLayout: Layout = {
  migrations: {
    federation: [createProgress],
  },
  sealed: [],
};
