import { join } from 'node:path';
import {
  type Answer,
  type Connection,
  createConnection,
  jsonCall,
} from '#client/wire/connection.ts';
import { ClientError } from '#client/wire/errors.ts';
import { reasonOf, SetupError } from '#platform/base/errors.ts';
import { readTextFile } from '#platform/base/files.ts';
import type { Log } from '#platform/base/log.ts';
import { errorBody, HttpError } from '#platform/http/errors.ts';
import type { CallingService } from '#platform/peers/tables.ts';
import { seconds } from '#protocol/lib/time.ts';
import { type Callee, type Calls, type Contract, pathOf } from './calls.ts';

/** Each carries one call at a time. A quiet service uses only the first. */
const CONNECTIONS = 16;
const TIMEOUT = seconds(10);

/** Refusals of the calling service itself. Its own callers can do nothing about them. */
const OUR_FAULTS = ['no-certificate', 'unknown-certificate'];

export interface Link extends Callee {
  caller: CallingService;
  url: string;

  /** Holds what `befund service add` wrote. */
  folder: string;
  log: Log;
}

export function filesOf({
  caller,
  provider,
  folder,
}: Pick<Link, 'caller' | 'provider' | 'folder'>): {
  identity: string;
  ca: string;
} {
  return {
    identity: join(folder, `${caller}-to-${provider}.pem`),
    ca: join(folder, `${provider}-ca.pem`),
  };
}

/** A contract's calls as requests over mutual TLS. While the other side fails, they give a 503. */
export function remoteCalls<Of extends Contract>(
  contract: Of,
  link: Link,
): { calls: Calls<Of>; close(): void } {
  const pool = openPool(link);

  async function send(name: string, input: unknown): Promise<Answer> {
    const idlest = pool.reduce((best, next) => (next.calls < best.calls ? next : best));
    const attempt = (): Promise<Answer> =>
      idlest.connection.send(jsonCall(pathOf(link, name), input));
    idlest.calls += 1;

    try {
      // A kept connection may have died with its replica. The second attempt opens a new one.
      return await attempt().catch(attempt);
    } catch (error) {
      throw error instanceof ClientError ? unavailable(link, error.message) : error;
    } finally {
      idlest.calls -= 1;
    }
  }

  const entries = Object.entries(contract).map(([name, { output }]) => [
    name,
    async (input: unknown) => output.parse(contentOf(link, await send(name, input))),
  ]);

  return {
    calls: Object.fromEntries(entries),
    close() {
      for (const { connection } of pool) connection.close();
    },
  };
}

function openPool(link: Link): { connection: Connection; calls: number }[] {
  const files = filesOf(link);

  try {
    const identity = readTextFile(files.identity, 'the certificate');
    const ca = readTextFile(files.ca, 'the authority');
    const options = { url: link.url, cert: identity, key: identity, ca, timeout: TIMEOUT };

    return Array.from({ length: CONNECTIONS }, () => ({
      connection: createConnection(options),
      calls: 0,
    }));
  } catch (cause) {
    const remedy = `Run "befund service add ${link.caller}" where ${link.provider} is served, and copy its files here.`;

    throw new SetupError('remote', `${reasonOf(cause)} ${remedy}`, { cause });
  }
}

function contentOf(link: Link, { status, body }: Answer): unknown {
  const content = jsonIn(body);
  if (status === 200) return content;

  const refusal = errorBody.safeParse(content).data;

  if (refusal?.error === 'not-found') {
    const other = link.training ? 'real' : 'for training';

    throw unavailable(link, `It does not know the call. Is it ${other}, unlike this service?`);
  }

  if (!refusal || status >= 500 || OUR_FAULTS.includes(refusal.error)) {
    throw unavailable(link, `It answered ${status}. ${refusal?.message ?? ''}`.trim());
  }

  throw new HttpError(status, refusal.error, refusal.message, refusal.fields);
}

function jsonIn(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

function unavailable({ provider, log }: Link, reason: string): HttpError {
  log.warn({ provider, reason }, 'cannot reach another service');

  return new HttpError(
    503,
    'unavailable',
    `The ${provider} service is unavailable. Try again later.`,
  );
}
