import { z } from 'zod';
import { byId, nothing } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { NO_TEST } from '../../2-record/test-record/routes.ts';
import { closeTask, handing, handOver } from '../../3-outlets/tasks/handovers.ts';
import { HANDOVERS } from '../../3-outlets/tasks/tables.ts';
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

  'POST /api/tests/:id/handover': staffRoute({
    summary: 'Record that a person was told their result, or given its paper',
    roles: ['desk', 'lab'],
    params: byId,
    body: handing,
    answer: nothing,
    refusals: { ...NO_TEST, 409: 'The test has no such result.' },
    async handle({ centre, actor, params, body }) {
      await handOver(centre, actor, params.id, body);
      return {};
    },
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
