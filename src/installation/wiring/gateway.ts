import type { RouteGroup } from '#platform/http/listener.ts';
import { GATEWAY_NAME, TRAINING_HEADER } from '#protocol/federation/answers.ts';
import { type GatewayService, openGateway } from '#services/gateway/index.ts';
import { type Core, optionsOf } from './core.ts';

export async function wireGateway(core: Core): Promise<GatewayService> {
  const ports = { issueIdentity: () => core.authority.issueClient(GATEWAY_NAME) };
  const gateway = await openGateway(optionsOf(core, 'gateway'), ports);
  const routes = gateway.routes.gateway ?? [];

  return core.keep(
    core.settings.demo ? { ...gateway, routes: { gateway: [markAsTraining, ...routes] } } : gateway,
  );
}

/** With Fastify's mark for a hook that covers the whole listener. */
const markAsTraining: RouteGroup = Object.assign<RouteGroup, object>(
  async (routes) => {
    routes.addHook('onRequest', async (_request, reply) => {
      reply.header(TRAINING_HEADER, 'true');
    });
  },
  { [Symbol.for('skip-override')]: true },
);
