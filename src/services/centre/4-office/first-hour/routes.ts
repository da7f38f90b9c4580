import { staffRoute } from '../../0-ground/routing/route.ts';
import { progress, progressOf } from './progress.ts';

export const firstHourRoutes = {
  'GET /api/first-hour': staffRoute({
    summary: 'What is still missing for real tests',
    roles: ['admin'],
    answer: progress,
    handle: ({ centre, actor }) => progressOf(centre, actor),
  }),
};
