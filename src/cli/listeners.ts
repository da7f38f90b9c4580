import type { SecureVersion } from 'node:tls';
import {
  createListener,
  type Listener,
  type RouteGroup,
  urlOf,
} from '../platform/http/listener.ts';
import { webApp } from '../platform/http/web-app.ts';
import { builtWebApp } from '../platform/package.ts';
import type { Audience } from '../platform/service.ts';
import type { Installation } from './installation.ts';
import { operatorRoute } from './operator-route.ts';
import type { Settings } from './settings.ts';

interface Plan {
  title: string;

  /** Its port is this far above the first. */
  offset: number;

  /** The oldest version that it takes, if it ends mutual TLS. */
  mutualTls?(settings: Settings): SecureVersion | undefined;

  /** What it serves besides the services' routes. */
  extras?(settings: Settings): RouteGroup[];
}

const PLANS = {
  portal: { title: 'Befund portal', offset: 0, extras: () => [webApp(builtWebApp('portal'))] },
  public: {
    title: 'Befund for apps',
    offset: 1,
    extras: (settings) => [operatorRoute(settings), webApp(builtWebApp('app'))],
  },
  partner: { title: 'Befund for partners', offset: 2, mutualTls: () => 'TLSv1.2' },
  gateway: {
    title: 'Befund federation gateway',
    offset: 3,
    mutualTls: (settings) => (settings.gateway.balancers ? undefined : 'TLSv1.3'),
  },
  internal: { title: 'Befund for other services', offset: 4, mutualTls: () => 'TLSv1.2' },
} satisfies Record<Audience, Plan>;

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
  const minVersion = plan.mutualTls?.(settings);

  const ownHost = EVERY_ADDRESS.includes(host) ? '127.0.0.1' : host;
  const names = new Set(['localhost', '127.0.0.1', '::1', ownHost, ...(settings.tlsNames ?? [])]);

  const listener = await createListener({
    name,
    log,
    title: plan.title,
    groups: [
      ...installation.services.flatMap(({ routes }) => routes[name] ?? []),
      ...(plan.extras?.(settings) ?? []),
    ],
    mutualTls: minVersion && { ...(await authority.issueServer([...names])), minVersion },
  });

  const taken = await listener.listen(host, port && port + plan.offset);
  return { url: urlOf(minVersion ? 'https' : 'http', ownHost, taken), close: listener.close };
}

/** Where a federation gateway announces its batches, if this installation asked it to. */
export async function openCallbacks({
  federation: { callbacks },
  settings,
  log,
}: Installation): Promise<Listener | undefined> {
  if (!callbacks) return undefined;

  const listener = await createListener({
    name: 'callback',
    log,
    title: "Befund for a federation gateway's callbacks",
    groups: [callbacks.routes],
    mutualTls: callbacks.tls,
    portSetting: 'federation.callbackPort',
  });

  await listener.listen(settings.host, callbacks.port);
  return listener;
}
