import {
  createListener,
  type Listener,
  type RouteGroup,
  urlOf,
} from '../platform/http/listener.ts';
import { webApp } from '../platform/http/web-app.ts';
import { builtWebApp } from '../platform/package.ts';
import type { Installation } from './installation.ts';
import { operatorRoute } from './operator-route.ts';

interface Plan {
  title: string;

  /** Its port is this far above the first. */
  offset: number;
  mutualTls?: true;
  groups(installation: Installation): RouteGroup[];
}

const PLANS = {
  portal: {
    title: 'Befund portal',
    offset: 0,
    groups: ({ centre }) => [centre.portalRoutes, webApp(builtWebApp('portal'))],
  },
  public: {
    title: 'Befund for apps',
    offset: 1,
    groups: ({ verification, settings }) => [
      verification.publicRoutes,
      operatorRoute(settings),
      webApp(builtWebApp('app')),
    ],
  },
  partner: {
    title: 'Befund for partners',
    offset: 2,
    mutualTls: true,
    groups: ({ results }) => [results.partnerRoutes],
  },
  internal: {
    title: 'Befund for other services',
    offset: 4,
    mutualTls: true,
    groups: ({ verification }) => [verification.internalRoutes],
  },
} satisfies Record<string, Plan>;

export type ListenerName = keyof typeof PLANS;

export interface OpenListener extends Pick<Listener, 'close'> {
  url: string;
}

const EVERY_ADDRESS = ['0.0.0.0', '::'];

export async function openListener(
  installation: Installation,
  name: ListenerName,
  { host, port }: { host: string; port: number } = installation.settings,
): Promise<OpenListener> {
  const { settings, authority, log } = installation;
  const plan: Plan = PLANS[name];

  const ownHost = EVERY_ADDRESS.includes(host) ? '127.0.0.1' : host;
  const names = new Set(['localhost', '127.0.0.1', '::1', ownHost, ...(settings.tlsNames ?? [])]);

  const listener = await createListener({
    name,
    log,
    title: plan.title,
    groups: plan.groups(installation),
    mutualTls: plan.mutualTls && (await authority.issueServer([...names])),
  });

  const taken = await listener.listen(host, port && port + plan.offset);
  return { url: urlOf(plan.mutualTls ? 'https' : 'http', ownHost, taken), close: listener.close };
}
