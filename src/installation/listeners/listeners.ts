import { builtWebApp } from '#platform/base/package.ts';
import {
  createListener,
  type Listener,
  type ListenerOptions,
  ownAddress,
  type RouteGroup,
  urlOf,
} from '#platform/http/listener.ts';
import { webApp } from '#platform/http/web-app.ts';
import type { Audience } from '#platform/service.ts';
import type { Identity } from '#platform/tls/authority.ts';
import { days } from '#protocol/lib/time.ts';
import type { Installation } from '../wiring/installation.ts';
import { followHttpsFiles, readHttpsFiles } from './https.ts';
import { operatorRoute } from './operator-route.ts';

interface Plan {
  title: string;

  /** Its port is this far above the first. */
  offset: number;

  /** What it serves besides the services' routes. */
  extras?(installation: Installation): RouteGroup[];
}

/** The portal opens last, because its requests are the ones that need the others' addresses. */
const PLANS: Record<Audience, Plan> = {
  partner: { title: 'Befund for partners', offset: 2 },
  gateway: { title: 'Befund federation gateway', offset: 3 },
  internal: { title: 'Befund for other services', offset: 4 },
  public: {
    title: 'Befund for apps',
    offset: 1,
    extras: (installation) => [operatorRoute(installation), webApp(builtWebApp('app'))],
  },
  portal: {
    title: 'Befund portal',
    offset: 0,
    extras: ({ parts }) => (parts.includes('centre') ? [webApp(builtWebApp('portal'))] : []),
  },
};

export interface OpenListener extends Pick<Listener, 'close'> {
  url: string;
}

/** The listeners that have anything to serve. */
export function audiencesOf(installation: Installation): Audience[] {
  const all = Object.keys(PLANS) as Audience[];

  return all.filter((name) => groupsFor(installation, name).length > 0);
}

export async function openListener(
  installation: Installation,
  name: Audience,
  options: { host?: string; port?: number } & Pick<ListenerOptions, 'watch'> = {},
): Promise<OpenListener> {
  const { settings, log } = installation;
  const { host = settings.host, port = settings.port, watch } = options;
  const { title, offset, extras } = PLANS[name];

  const tls = await tlsFor(installation, name, ownAddress(host));
  const groups = [...groupsFor(installation, name), ...(extras?.(installation) ?? [])];
  const listener = await createListener({ name, log, title, groups, watch, ...tls });

  const taken = await listener.listen(host, port && port + offset);
  const unfollow = tls.https && followHttpsFiles(installation, listener.present);

  async function renew(): Promise<void> {
    const { mutualTls } = await tlsFor(installation, name, ownAddress(host));
    if (mutualTls) listener.present(mutualTls);
  }

  // A server may run for longer than the certificate that it issued itself lasts.
  const renewal = setInterval(() => {
    renew().catch((err: unknown) => log.error({ err }, "cannot renew a port's certificate"));
  }, days(1));

  return {
    url: urlOf(tls.https || tls.mutualTls ? 'https' : 'http', ownAddress(host), taken),

    close() {
      unfollow?.();
      clearInterval(renewal);
      return listener.close();
    },
  };
}

function groupsFor({ services }: Installation, name: Audience): RouteGroup[] {
  return services.flatMap(({ routes }) => routes[name] ?? []);
}

async function tlsFor(
  { settings, authority }: Installation,
  name: Audience,
  host: string,
): Promise<Pick<ListenerOptions, 'https' | 'mutualTls'>> {
  const names = new Set(['localhost', '127.0.0.1', '::1', host, ...(settings.tlsNames ?? [])]);
  const issue = (): Promise<Identity> => authority.issueServer([...names]);

  if (name === 'portal' || name === 'public') {
    return {
      https: readHttpsFiles(settings) ?? (settings.https.trial ? await issue() : undefined),
    };
  }

  if (name === 'gateway' && settings.gateway.balancers) return {};
  return {
    mutualTls: { ...(await issue()), minVersion: name === 'gateway' ? 'TLSv1.3' : 'TLSv1.2' },
  };
}

/** Where a federation gateway announces its batches, if this installation asked it to. */
export async function openCallbacks(installation: Installation): Promise<Listener | undefined> {
  const { parts, settings, log } = installation;
  const callbacks = parts.includes('warnings') && installation.federation.callbacks;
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
