import { sql } from 'kysely';
import { z } from 'zod';
import { createListener, ownAddress, type RouteGroup, urlOf } from '#platform/http/listener.ts';
import type { OpenListener } from '../listeners/listeners.ts';
import type { Installation } from '../wiring/installation.ts';
import type { Metrics } from './metrics.ts';

const PORT_OFFSET = 5;

const readiness = z.object({
  serving: z.boolean().describe('False while the process starts or stops.'),
  databases: z.record(z.string(), z.boolean()).describe("Whether each service's answers."),
});

/** A port of its own, on loopback unless told otherwise, whatever address the others have. */
export async function openMonitor(
  installation: Installation,
  metrics: Metrics,
  isServing: () => boolean,
): Promise<OpenListener> {
  const { monitorHost, port } = installation.settings;

  const listener = await createListener({
    name: 'monitor',
    title: 'Befund for monitoring',
    log: installation.log,
    groups: [monitorRoutes(installation, metrics, isServing)],
  });

  const taken = await listener.listen(monitorHost, port && port + PORT_OFFSET);
  return { url: urlOf('http', ownAddress(monitorHost), taken), close: listener.close };
}

function monitorRoutes(
  { stores }: Installation,
  { registry }: Metrics,
  isServing: () => boolean,
): RouteGroup {
  const health = { summary: 'Whether the process answers', response: { 200: z.object({}) } };
  const ready = {
    summary: 'Whether it can take requests',
    response: { 200: readiness, 503: readiness },
  };
  const metrics = { summary: 'Metrics for Prometheus', response: { 200: z.string() } };

  async function askDatabases(): Promise<Record<string, boolean>> {
    const answers = [...stores].map(async ([name, { db }]) => [
      name,
      await sql`select 1 from migrations limit 1`.execute(db.read).then(
        () => true,
        () => false,
      ),
    ]);

    return Object.fromEntries(await Promise.all(answers));
  }

  return async (routes) => {
    routes.get('/health', { schema: health }, async () => ({}));

    routes.get('/ready', { schema: ready }, async (_request, reply) => {
      const state = { databases: await askDatabases(), serving: isServing() };
      const isReady = state.serving && Object.values(state.databases).every(Boolean);

      return reply.code(isReady ? 200 : 503).send(state);
    });

    routes.get('/metrics', { schema: metrics }, async (_request, reply) =>
      reply.type(registry.contentType).send(await registry.metrics()),
    );
  };
}
