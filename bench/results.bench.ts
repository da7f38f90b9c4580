/** Uploads and polls, beside servers that only echo. */

import { join } from 'node:path';
import { asTable } from '#cli/terminal/output.ts';
import { startChild } from './child.ts';
import { onEachEngine, type Storage } from './engines.ts';
import { figure } from './figures.ts';
import { compare, type Load, type Rates } from './load.ts';
import { resultTraffic } from './result-traffic.ts';
import { start } from './served.ts';

const PHONES = 2000;
const BATCH = 100;

function row(work: string, echo: Rates, own: Rates, each = 1): string[] {
  const ratio = (own.server * each) / echo.server;

  return [
    work,
    figure(echo.server),
    figure(own.server * each),
    figure(ratio, 2),
    figure(own.database * each),
    figure(own.clock * each),
  ];
}

/** Polls of a verification server that asks a result server in another process. Both count. */
async function pollsApart(
  one: Storage,
  other: Storage,
): Promise<Load & { stop(): Promise<unknown> }> {
  const results = await start(one, 'serve', 'results');
  await results.run('service', 'add', 'verification', '--out', join(other.data, 'keys', 'remote'));

  const remote = `remote.results=${results.endpoints.internal}`;
  const verification = await start(other, 'serve', 'verification', '--set', remote);
  const { polls } = await resultTraffic(results, PHONES, verification);

  const cpuSeconds = async (): Promise<number> =>
    (await results.cpuSeconds()) + (await verification.cpuSeconds());

  return {
    ...polls(),
    server: { ...results, cpuSeconds },
    requestsEach: 100,
    stop: () => Promise.all([verification.stop(), results.stop()]),
  };
}

await onEachEngine(async (newStorage) => {
  const apart = await pollsApart(await newStorage(), await newStorage());
  const server = await start(await newStorage(), 'serve', 'results', 'verification');
  const { uploads, polls } = await resultTraffic(server, PHONES);

  const script = new URL('./echo.ts', import.meta.url);
  const echo = await startChild<{ plain: number; tls: number }>(script, server.data);

  const rates = await compare({
    tlsEcho: { ...uploads(1, echo.ready.tls), server: echo, requestsEach: 300 },
    single: { ...uploads(1), server, requestsEach: 150 },
    batches: { ...uploads(BATCH), server, requestsEach: 3 },
    plainEcho: { ...polls(echo.ready.plain), server: echo, requestsEach: 300 },
    polls: { ...polls(), server, requestsEach: 150 },
    apart,
  });

  echo.stop();
  await Promise.all([server.stop(), apart.stop()]);

  return asTable([
    ['Per second of', 'Echo CPU', 'Server CPU', 'Ratio', 'Database CPU', 'The clock'],
    row('Single uploads', rates.tlsEcho, rates.single),
    row(`Results in batches of ${BATCH}`, rates.tlsEcho, rates.batches, BATCH),
    row('Polls', rates.plainEcho, rates.polls),
    row('Polls, with the services apart', rates.plainEcho, rates.apart),
  ]);
});
