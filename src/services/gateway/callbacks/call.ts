import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { isIP, type LookupFunction } from 'node:net';
import { connect, type TLSSocket } from 'node:tls';
import { thumbprintOf } from '#client/federation/certificates.ts';
import { codeOf } from '#platform/base/errors.ts';
import type { Identity } from '#platform/tls/authority.ts';
import { seconds } from '#protocol/lib/time.ts';
import { CallbackError, type Target } from './targets.ts';

const TIMEOUT = seconds(20);

interface Notice {
  target: Target;
  query: URLSearchParams;
  identity: Identity;
  isSubscriber(thumbprint: string): Promise<boolean>;
}

/** Makes one callback. It sends nothing before it knows the server, and follows no redirect. */
export async function call({ target, query, identity, isSubscriber }: Notice): Promise<void> {
  const signal = AbortSignal.timeout(TIMEOUT);
  const socket = dial(target, identity);

  // Whoever waits on the socket hears its errors. Between the waits, one would end the process.
  socket.on('error', () => undefined);

  try {
    await once(socket, 'secureConnect', { signal });

    const certificate = socket.getPeerX509Certificate();
    if (!certificate || !(await isSubscriber(thumbprintOf(certificate)))) {
      throw new CallbackError("The server's certificate is not on the list for this country.");
    }

    const status = await get(socket, target.url, query, signal);
    if (status < 200 || status > 299) throw new CallbackError(`The server answered ${status}.`);
  } catch (cause) {
    if (cause instanceof CallbackError) throw cause;

    const reason = signal.aborted ? 'timed out' : (codeOf(cause) ?? 'cut off');
    throw new CallbackError(`The server did not answer (${reason}).`, { cause });
  } finally {
    socket.destroy();
  }
}

function dial({ url, host, addresses }: Target, identity: Identity): TLSSocket {
  const [first] = addresses;
  const lookup: LookupFunction = (_host, { all }, done) =>
    all ? done(null, addresses) : done(null, first.address, first.family);

  return connect({
    ...identity,
    host,
    port: Number(url.port || 443),
    servername: isIP(host) ? undefined : host,
    lookup,
    minVersion: 'TLSv1.3',

    // The list vouches for the server, by thumbprint, and no authority does.
    rejectUnauthorized: false,
  });
}

async function get(
  socket: TLSSocket,
  url: URL,
  query: URLSearchParams,
  signal: AbortSignal,
): Promise<number> {
  const outgoing = request({
    createConnection: () => socket,
    path: `${url.pathname}?${query}`,
    headers: { host: url.host, 'user-agent': 'EFGS Callback Engine' },
  });
  outgoing.on('error', () => undefined).end();

  const [answer]: IncomingMessage[] = await once(outgoing, 'response', { signal });
  return answer?.statusCode ?? 0;
}
