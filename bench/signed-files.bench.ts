/** Serves one key package from the built-in server, and the same buffer from bare `node:http`. */

import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { asTable } from '#cli/terminal/output.ts';
import { createLog } from '#platform/base/log.ts';
import { createListener } from '#platform/http/listener.ts';
import { readFile } from '#platform/signed-files/shelf.ts';
import { EUROPE, hourIndexPath } from '#protocol/exposure/paths.ts';
import { type Child, reportReady, startChild } from './child.ts';
import { figure } from './figures.ts';
import { compare, type Load } from './load.ts';
import { DAY, openBench } from './warnings-service.ts';

/** The keys in the package of each hour. */
const SIZES = [140, 5000];

interface Ready {
  bare: number;
  own: number;
  sizes: number[];
}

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

  reportReady({
    bare: Object(bare.address()).port,
    own: await own.listen('127.0.0.1', 0),
    sizes: [...buffers.values()].map((buffer) => buffer?.length),
  });
}

async function measure(server: Child<Ready>): Promise<string[][]> {
  const { ready } = server;
  const rows = [['Bytes', 'node:http', 'Befund', 'Ratio']];

  for (const [hour, size] of ready.sizes.entries()) {
    const loadOn = (port: number): Load => ({
      server,
      connect: () => connect(port, '127.0.0.1'),
      request: () => `GET ${pathOf(hour)} HTTP/1.1\r\nHost: localhost\r\n\r\n`,
      requestsEach: 400,
    });

    const rates = await compare({ bare: loadOn(ready.bare), own: loadOn(ready.own) });
    const [bare, own] = [rates.bare.server, rates.own.server];

    rows.push([figure(size), figure(bare), figure(own), figure(own / bare, 2)]);
  }

  return rows;
}

if (process.argv[2]) {
  await serve(process.argv[2]);
} else {
  const folder = mkdtempSync(join(tmpdir(), 'befund-bench-'));
  const server = await startChild<Ready>(new URL(import.meta.url), folder);

  try {
    console.log(`Requests per second of server CPU\n\n${asTable(await measure(server))}`);
  } finally {
    server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
