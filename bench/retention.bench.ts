/** How long requests take while a million results are redeemed and deleted, and how long otherwise. */

import { asTable } from '#cli/terminal/output.ts';
import { before, days } from '#protocol/lib/time.ts';
import { onEachEngine } from './engines.ts';
import { figure, median, percentile } from './figures.ts';
import { ask, CONNECTIONS, type Traffic } from './load.ts';
import { paced, timeOf } from './paced.ts';
import { resultTraffic } from './result-traffic.ts';
import { start } from './served.ts';
import { makeRetentionDue, storeResults } from './stored-results.ts';

const ROWS = 1_000_000;
const [UPLOADS_PER_SECOND, POLLS_PER_SECOND] = [200, 800];
const USUAL_SECONDS = 20;

type IsOver = (seconds: number) => boolean;

/** The time of each request. One that finds its connection busy waits, and that counts. */
async function timesOf(traffic: Traffic, perSecond: number, isOver: IsOver): Promise<number[]> {
  const sockets = Array.from({ length: CONNECTIONS }, traffic.connect);
  const last = sockets.map((socket) => ask(socket, traffic.request, 1));
  let turn = 0;

  await Promise.all(last);

  const times = await paced(perSecond, isOver, () => {
    const index = turn++ % CONNECTIONS;
    const socket = sockets[index];
    const answered = Promise.resolve(last[index]).then(
      () => socket && ask(socket, traffic.request, 1),
    );

    last[index] = answered;
    return timeOf(() => answered);
  });

  for (const socket of sockets) socket.destroy();
  return times;
}

function row(work: string, usual: number[], during: number[]): string[] {
  const [before, meanwhile] = [percentile(usual, 0.99), percentile(during, 0.99)];
  const times = [median(usual), median(during), before, meanwhile];

  return [work, ...times.map((time) => figure(time, 1)), figure(meanwhile / before, 2)];
}

await onEachEngine(async (newStorage) => {
  const server = await start(await newStorage(), 'serve', 'results', 'verification');
  const { uploads, polls } = await resultTraffic(server, 2000);

  const load = (isOver: IsOver): Promise<[number[], number[]]> =>
    Promise.all([
      timesOf(uploads(1), UPLOADS_PER_SECOND, isOver),
      timesOf(polls(), POLLS_PER_SECOND, isOver),
    ]);

  await storeResults(server, ROWS, before(new Date(), days(100)));
  await load((seconds) => seconds > 5);
  const usual = await load((seconds) => seconds > USUAL_SECONDS);

  await makeRetentionDue(server);
  const during = await load(() => server.printed.log.includes(`"deleted":${ROWS}`));

  await server.stop();

  const table = asTable([
    ['Milliseconds', 'Median', 'during', 'p99', 'during', 'Ratio of p99'],
    row('Uploads', usual[0], during[0]),
    row('Polls', usual[1], during[1]),
  ]);

  return `${table}\n\nIt took ${figure(during[0].length / UPLOADS_PER_SECOND)} seconds.`;
});
