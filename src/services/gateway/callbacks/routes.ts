import { z } from 'zod';
import type { Routes } from '#platform/http/listener.ts';
import { MUTUAL_TLS } from '#platform/peers/guard.ts';
import { subscription } from '#protocol/federation/answers.ts';
import { callerOf } from '../admission/callers.ts';
import type { Gateway } from '../ground/context.ts';
import { gatewayRefusals } from '../ground/refusals.ts';
import { listSubscriptions, subscribe, unsubscribe } from './subscriptions.ts';

const PATH = '/diagnosiskeys/callback';

const printable = (most: number): z.ZodString =>
  z.string().regex(new RegExp(`^[ -~]{1,${most}}$`), {
    error: `must be 1 to ${most} printable ASCII characters`,
  });

const params = z.object({ id: printable(64) });

const LIST = {
  summary: "List your country's subscriptions",
  security: MUTUAL_TLS,
  response: { 200: z.array(subscription), ...gatewayRefusals() },
};

const PUT = {
  summary: 'Have each new batch announced at a URL',
  security: MUTUAL_TLS,
  params,
  querystring: z.object({ url: printable(2000) }),
  response: {
    200: z.undefined().describe('The subscription was created or replaced.'),
    ...gatewayRefusals({ 400: 'The URL is not https, has a query or has no public address.' }),
  },
};

const DELETE = {
  summary: 'End a subscription',
  security: MUTUAL_TLS,
  params,
  response: {
    200: z.undefined().describe('The subscription is gone.'),
    ...gatewayRefusals({ 404: 'Your country has no subscription with this id.' }),
  },
};

export function callbackRoutes(routes: Routes, gateway: Gateway): void {
  routes.get(PATH, { schema: LIST }, (request) =>
    listSubscriptions(gateway, callerOf(request).country),
  );

  routes.put(`${PATH}/:id`, { schema: PUT }, async (request, reply) => {
    await subscribe(gateway, { ...callerOf(request), ...request.params, ...request.query });

    return reply.send();
  });

  routes.delete(`${PATH}/:id`, { schema: DELETE }, async (request, reply) => {
    await unsubscribe(gateway, { ...callerOf(request), ...request.params });

    return reply.send();
  });
}
