/** Load on loopback for a server in another process, measured in that process's CPU time. */

import type { Socket } from 'node:net';
import { median } from './figures.ts';

export const CONNECTIONS = 64;

export interface Meter {
  cpuSeconds(): Promise<number>;

  /** Of a database server behind it. */
  databaseSeconds?(): number;
}

export interface Traffic {
  connect(): Socket;

  /** The next request, as it goes on the wire. */
  request(): string;
}

export interface Load extends Traffic {
  server: Meter;
  requestsEach: number;
}

/** Requests for each second of the server's CPU, of its database's, and of the clock. */
export type Rates = Record<'server' | 'database' | 'clock', number>;

/** The loads take turns. Gives the median rates of each, after one round to warm up. */
export async function compare<Name extends string>(
  loads: Record<Name, Load>,
  rounds = 7,
): Promise<Record<Name, Rates>> {
  const runs = Object.entries<Load>(loads).map(([name, load]) => ({
    name,
    load,
    all: [] as Rates[],
  }));

  for (let round = 0; round <= rounds; round++) {
    for (const { load, all } of runs) all.push(await ratesOf(load));
  }

  const medians = runs.map(({ name, all }) => {
    const of = (key: keyof Rates): number => median(all.slice(1).map((rates) => rates[key]));

    return [name, { server: of('server'), database: of('database'), clock: of('clock') }];
  });

  return Object.fromEntries(medians);
}

/** Connecting does not count. */
async function ratesOf({ server, connect, request, requestsEach }: Load): Promise<Rates> {
  const sockets = Array.from({ length: CONNECTIONS }, connect);
  await Promise.all(sockets.map((socket) => ask(socket, request, 1)));

  const start = await secondsOf(server);
  await Promise.all(sockets.map((socket) => ask(socket, request, requestsEach)));
  const end = await secondsOf(server);

  for (const socket of sockets) socket.destroy();

  const rate = (key: keyof Rates): number => (CONNECTIONS * requestsEach) / (end[key] - start[key]);
  return { server: rate('server'), database: rate('database'), clock: rate('clock') };
}

async function secondsOf(meter: Meter): Promise<Rates> {
  return {
    server: await meter.cpuSeconds(),
    database: meter.databaseSeconds?.() ?? Number.NaN,
    clock: performance.now() / 1000,
  };
}

/** Asks again as soon as an answer is complete, and fails on one that is no success. */
export function ask(socket: Socket, request: () => string, count: number): Promise<void> {
  let [answered, missing] = [0, 0];

  return new Promise((resolve, reject) => {
    function receive(bytes: Buffer): void {
      if (missing === 0) {
        const head = bytes.toString('latin1', 0, bytes.indexOf('\r\n\r\n') + 4);
        if (!head.startsWith('HTTP/1.1 20')) return void socket.destroy(new Error(head));

        missing = head.length + Number(/content-length: (\d+)/i.exec(head)?.[1] ?? 0);
      }

      missing -= bytes.length;
      if (missing > 0) return;
      if (++answered < count) return void socket.write(request());

      socket.off('data', receive).off('error', reject);
      resolve();
    }

    socket.on('error', reject).on('data', receive).write(request());
  });
}
