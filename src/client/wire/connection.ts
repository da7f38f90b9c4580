import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { Agent, request } from 'node:https';
import { secureContextOf, type TlsCredentials } from './credentials.ts';
import { ClientError } from './errors.ts';

const MAX_ANSWER_BYTES = 16 * 1024 * 1024;

export interface ConnectionOptions extends TlsCredentials {
  /** The server's base URL. */
  url: string;

  /** How long one request may take, in milliseconds. Default: 30,000. */
  timeout?: number;
}

export interface Call {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  path: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** One mutual-TLS connection, opened by the first call. Further calls wait their turn. */
export interface Connection {
  send(call: Call): Promise<Answer>;

  /** Closes the connection. A later call opens a new one. */
  close(): void;
}

export function createConnection(options: ConnectionOptions): Connection {
  if (!URL.canParse(options.url) || new URL(options.url).protocol !== 'https:') {
    throw new ClientError('invalid-argument', 'url must start with https://.');
  }

  const base = options.url.replace(/\/$/, '');
  const secureContext = secureContextOf(options);
  const agent = new Agent({ keepAlive: true, maxSockets: 1, secureContext });
  let previous: Promise<unknown> = Promise.resolve();

  return {
    send(call) {
      // Queued here and not in the agent, so that waiting does not count towards the timeout.
      const answer = previous.then(() => exchange(agent, base, call, options.timeout ?? 30_000));
      previous = answer.catch(() => undefined);

      return answer;
    },
    close: () => agent.destroy(),
  };
}

export function jsonCall(path: string, body: unknown): Call {
  const headers = { 'content-type': 'application/json', accept: 'application/json' };

  return { method: 'POST', path, headers, body: JSON.stringify(body) };
}

/** The error for an answer with an unwanted status, with the server's own words if it has any. */
export function refusal({ status, body }: Answer): ClientError {
  const said = body.toString('utf8', 0, 500).trim();

  return new ClientError('refused', `The server answered ${status}. ${said}`.trim(), { status });
}

function exchange(agent: Agent, base: string, call: Call, timeout: number): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const { method, headers } = call;
    const signal = AbortSignal.timeout(timeout);
    const outgoing = request(base + call.path, { agent, method, headers, signal });
    let connected = false;

    const fail = (cause: Error): void => {
      const reason = signal.aborted ? `timed out after ${timeout} ms` : describe(cause);

      reject(
        connected
          ? new ClientError('no-answer', `No answer from ${base} (${reason}).`, { cause })
          : new ClientError('unreachable', `Cannot connect to ${base} (${reason}).`, { cause }),
      );
    };

    outgoing.on('socket', (socket) => {
      connected = outgoing.reusedSocket;
      if (connected) return;

      socket.once('secureConnect', () => {
        connected = true;
      });
    });
    outgoing.on('response', (incoming) => collect(incoming).then(resolve, fail));
    outgoing.on('error', fail);
    outgoing.end(call.body);
  });
}

async function collect(incoming: IncomingMessage): Promise<Answer> {
  const chunks: Buffer[] = [];
  let size = 0;

  for await (const chunk of incoming) {
    size += chunk.length;
    if (size > MAX_ANSWER_BYTES) throw new Error(`the answer is over ${MAX_ANSWER_BYTES} bytes`);

    chunks.push(chunk);
  }

  const { statusCode = 0, headers } = incoming;
  return { status: statusCode, headers, body: Buffer.concat(chunks) };
}

/** A host with several addresses fails with an error that has a code and no message. */
function describe(error: NodeJS.ErrnoException): string {
  return error.message || error.code || error.name;
}
