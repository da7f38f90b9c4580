/** Serves one key package from the built-in server, and the same buffer from bare `node:http`. */

import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { asTable } from '../src/cli/output.ts';
import { createListener } from '../src/platform/http/listener.ts';
import { createLog } from '../src/platform/log.ts';
import { readFile } from '../src/platform/signed-files/shelf.ts';
import { EUROPE, hourIndexPath } from '../src/protocol/exposure/paths.ts';
import { DAY, openBench } from './warnings-service.ts';

const CONNECTIONS = 64;
const REQUESTS_EACH = 400;
const ROUNDS = 5;

/** The keys in the package of each hour. */
const SIZES = [140, 5000];

const pathOf = (hour: number): string => `${hourIndexPath(EUROPE, DAY)}/${hour}`;

async function serve(folder: string): Promise<void> {
  const { service, fill, publish } = await openBench(folder);

  for (const [hour, count] of SIZES.entries()) await fill(hour, count);
  await publish(SIZES.length);

  const buffers = new Map<string | undefined, Buffer | undefined>();
  for (const path of SIZES.map((_, hour) => pathOf(hour))) {
    buffers.set(path, (await readFile(service.files.store, path))?.content);
  }

  const bare = createServer(({ url }, response) => response.end(buffers.get(url)));
  await once(bare.listen(0, '127.0.0.1'), 'listening');

  const groups = service.routes.public ?? [];
  const own = await createListener({ name: 'public', title: '', log: createLog('info'), groups });

  process.on('message', () => process.send?.(process.cpuUsage()));
  process.send?.({ bare: Object(bare.address()).port, own: await own.listen('127.0.0.1', 0) });
}

/** Asks again as soon as an answer is complete. Gives the size of the file. */
function load(port: number, path: string): Promise<number> {
  const request = `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;
  const socket = connect(port, '127.0.0.1', () => socket.write(request));
  let [answered, missing, size] = [0, 0, 0];

  return new Promise((resolve, reject) => {
    socket.on('error', reject).on('data', (bytes) => {
      if (missing === 0) {
        const head = bytes.toString('latin1', 0, bytes.indexOf('\r\n\r\n') + 4);
        if (!head.startsWith('HTTP/1.1 200')) socket.destroy(new Error(head));

        size = Number(/content-length: (\d+)/i.exec(head)?.[1]);
        missing = head.length + size;
      }

      missing -= bytes.length;
      if (missing > 0) return;

      if (++answered < REQUESTS_EACH) socket.write(request);
      else socket.end(() => resolve(size));
    });
  });
}

async function cpuSecondsOf(server: ChildProcess): Promise<number> {
  server.send('cpu');
  const [{ user, system }] = await once(server, 'message');

  return (user + system) / 1e6;
}

async function measure(server: ChildProcess): Promise<string[][]> {
  const [ports] = await once(server, 'message');
  const rows = [['Bytes', 'node:http', 'Befund', 'Ratio']];

  for (const hour of SIZES.keys()) {
    const rates = { bare: [0], own: [0] };
    let sizes: number[] = [];

    // The first round warms up.
    for (let round = 0; round <= ROUNDS; round++) {
      for (const name of ['bare', 'own'] as const) {
        const start = await cpuSecondsOf(server);
        const phones = Array.from({ length: CONNECTIONS }, () => load(ports[name], pathOf(hour)));
        sizes = await Promise.all(phones);

        const spent = (await cpuSecondsOf(server)) - start;
        rates[name][Math.max(0, round - 1)] = (CONNECTIONS * REQUESTS_EACH) / spent;
      }
    }

    const [bare, own] = [median(rates.bare), median(rates.own)];
    rows.push([String(sizes[0]), bare.toFixed(0), own.toFixed(0), (own / bare).toFixed(2)]);
  }

  return rows;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

if (process.argv[2]) {
  await serve(process.argv[2]);
} else {
  const folder = mkdtempSync(join(tmpdir(), 'befund-bench-'));
  const server = fork(fileURLToPath(import.meta.url), [folder]);

  try {
    console.log(`Requests per second of server CPU\n\n${asTable(await measure(server))}`);
  } finally {
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}
