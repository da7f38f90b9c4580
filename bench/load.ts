/** Load on loopback for a server in a child process, measured in that process's CPU time. */

import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';

export const CONNECTIONS = 64;

export interface Load {
  connect(): Socket;

  /** The next request, as it goes on the wire. */
  request(): string;
  requestsEach: number;
}

/** In the server: answers the measuring process. */
export function reportCpu(): void {
  process.on('message', () => process.send?.(process.cpuUsage()));
  process.on('disconnect', () => process.exit());
}

/** Requests per second of the server's CPU time. Connecting does not count. */
export async function rateOf(server: ChildProcess, load: Load): Promise<number> {
  const sockets = Array.from({ length: CONNECTIONS }, load.connect);
  await Promise.all(sockets.map((socket) => ask(socket, load.request, 1)));

  const start = await cpuSecondsOf(server);
  await Promise.all(sockets.map((socket) => ask(socket, load.request, load.requestsEach)));
  const spent = (await cpuSecondsOf(server)) - start;

  for (const socket of sockets) socket.destroy();
  return (CONNECTIONS * load.requestsEach) / spent;
}

/** The loads take turns. Gives the median rate of each, after one round to warm up. */
export async function compare(server: ChildProcess, loads: Load[], rounds = 5): Promise<number[]> {
  const runs = loads.map((load) => ({ load, rates: [] as number[] }));

  for (let round = 0; round <= rounds; round++) {
    for (const { load, rates } of runs) rates.push(await rateOf(server, load));
  }

  return runs.map(({ rates }) => median(rates.slice(1)));
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** Asks again as soon as an answer is complete. */
function ask(socket: Socket, request: () => string, count: number): Promise<void> {
  let [answered, missing] = [0, 0];

  return new Promise((resolve, reject) => {
    function receive(bytes: Buffer): void {
      if (missing === 0) {
        const head = bytes.toString('latin1', 0, bytes.indexOf('\r\n\r\n') + 4);
        if (!head.startsWith('HTTP/1.1 20')) socket.destroy(new Error(head));

        missing = head.length + Number(/content-length: (\d+)/i.exec(head)?.[1] ?? 0);
      }

      missing -= bytes.length;
      if (missing > 0) return;
      if (++answered < count) return void socket.write(request());

      socket.off('data', receive);
      resolve();
    }

    socket.on('error', reject).on('data', receive).write(request());
  });
}

async function cpuSecondsOf(server: ChildProcess): Promise<number> {
  server.send('cpu');
  const [{ user, system }] = await once(server, 'message');

  return (user + system) / 1e6;
}
