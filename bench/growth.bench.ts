/** Uploads, polls and memory with 1 million and with 10 million stored results. */

import { asTable } from '#cli/terminal/output.ts';
import { onEachEngine, type Storage } from './engines.ts';
import { figure } from './figures.ts';
import { compare, type Load } from './load.ts';
import { resultTraffic } from './result-traffic.ts';
import { type Served, start } from './served.ts';
import { storeResults } from './stored-results.ts';

const PHONES = 10_000;

interface Filled {
  server: Served;
  uploads: Load;
  polls: Load;
}

async function startWith(count: number, storage: Storage): Promise<Filled> {
  const serve = (): Promise<Served> => start(storage, 'serve', 'results', 'verification');

  await (await serve()).stop();
  await storeResults(storage, count, new Date());

  const server = await serve();
  const { uploads, polls } = await resultTraffic(server, PHONES);

  return {
    server,
    uploads: { ...uploads(1), server, requestsEach: 100 },
    polls: { ...polls(), server, requestsEach: 100 },
  };
}

function row(work: string, few: number, many: number): string[] {
  return [work, figure(few), figure(many), figure(many / few, 2)];
}

async function megabytesOf({ server }: Filled): Promise<number> {
  return (await server.metric('process_resident_memory_bytes')) / 1e6;
}

await onEachEngine(async (newStorage) => {
  const few = await startWith(1_000_000, await newStorage());
  const many = await startWith(10_000_000, await newStorage());

  const { fewUploads, manyUploads, fewPolls, manyPolls } = await compare({
    fewUploads: few.uploads,
    manyUploads: many.uploads,
    fewPolls: few.polls,
    manyPolls: many.polls,
  });
  const memory = row('Resident MB', await megabytesOf(few), await megabytesOf(many));

  await Promise.all([few.server.stop(), many.server.stop()]);

  return asTable([
    ['Stored results', '1 million', '10 million', 'Ratio'],
    row('Uploads per second of CPU', fewUploads.server, manyUploads.server),
    row('Uploads per second', fewUploads.clock, manyUploads.clock),
    row('Polls per second of CPU', fewPolls.server, manyPolls.server),
    row('Polls per second', fewPolls.clock, manyPolls.clock),
    memory,
  ]);
});
