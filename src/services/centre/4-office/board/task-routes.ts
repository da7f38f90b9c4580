import { z } from 'zod';
import { byId, nothing } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { HANDOVERS } from '../../3-outlets/tasks/tables.ts';
import { closeTask } from '../../3-outlets/tasks/tasks.ts';
import { listTasks, taskView } from './tasks.ts';

export const taskRoutes = {
  'GET /api/sites/:id/tasks': staffRoute({
    summary: 'The results that staff have to hand over themselves',
    roles: ['desk', 'lab'],
    params: byId,
    answer: z.array(taskView),
    refusals: { 404: 'You work at no such site.' },
    handle: ({ centre, actor, params }) => listTasks(centre, actor, params.id),
  }),

  'POST /api/tasks/:id/close': staffRoute({
    summary: 'Record how a result was handed over',
    roles: ['desk', 'lab'],
    params: byId,
    body: z.object({ handover: z.enum(HANDOVERS) }),
    answer: nothing,
    refusals: { 404: 'There is no such task at your sites.', 409: 'The task is already done.' },
    async handle({ centre, actor, params, body }) {
      await closeTask(centre, actor, params.id, body.handover);
      return {};
    },
  }),
};
