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
import { compare, reportCpu } from './load.ts';
import { DAY, openBench } from './warnings-service.ts';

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

  reportCpu();
  process.send?.({
    ports: [Object(bare.address()).port, await own.listen('127.0.0.1', 0)],
    sizes: [...buffers.values()].map((buffer) => buffer?.length),
  });
}

async function measure(server: ChildProcess): Promise<string[][]> {
  const [{ ports, sizes }] = await once(server, 'message');
  const rows = [['Bytes', 'node:http', 'Befund', 'Ratio']];

  for (const hour of SIZES.keys()) {
    const loads = ports.map((port: number) => ({
      connect: () => connect(port, '127.0.0.1'),
      request: () => `GET ${pathOf(hour)} HTTP/1.1\r\nHost: localhost\r\n\r\n`,
      requestsEach: 400,
    }));

    const [bare = 0, own = 0] = await compare(server, loads);
    rows.push([String(sizes[hour]), bare.toFixed(0), own.toFixed(0), (own / bare).toFixed(2)]);
  }

  return rows;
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
