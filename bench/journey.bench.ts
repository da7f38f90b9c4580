/** From saving a result at the desk to reading it on the phone, at 100 tests a second. */

import { setTimeout as pause } from 'node:timers/promises';
import { asTable } from '../src/cli/output.ts';
import { type AppClient, createAppClient, type Registration } from '../src/client/index.ts';
import { readTestLink } from '../src/protocol/index.ts';
import { personNumber } from '../src/services/centre/training/cast.ts';
import { onEachEngine } from './engines.ts';
import { figure, percentile } from './figures.ts';
import { paced, timeOf } from './paced.ts';
import { start } from './served.ts';
import { type Staff, signIn } from './staff.ts';

const PER_SECOND = 100;
const [WARM_SECONDS, SECONDS] = [5, 20];
const BETWEEN_POLLS_MS = 100;

interface Waiting {
  id: string;
  registration: Registration;
}

/** People who have been tested, and have scanned their code. */
async function queueOf(count: number, staff: Staff, app: AppClient): Promise<Waiting[]> {
  const { version } = await staff.ask<{ version: number }>('/api/wording/de');
  const consent = {
    app: 'personal',
    language: 'de',
    wordingVersion: version,
    noticeHandedOver: true,
  };
  const test = { siteId: staff.siteId, kind: 'antigen', identityChecked: true, consent };
  const queue: Waiting[] = [];
  let number = 0;

  async function desk(): Promise<void> {
    while (number < count) {
      const person = personNumber(number++);
      const { id } = await staff.ask<{ id: string }>('/api/tests', { ...test, person });
      const { link } = await staff.ask<{ link: string }>(`/api/tests/${id}`);

      queue.push({ id, registration: await app.register(readTestLink(link)) });
    }
  }

  await Promise.all(Array.from({ length: 8 }, desk));
  return queue;
}

await onEachEngine(async (newStorage) => {
  const server = await start(await newStorage(), 'up', '--demo');
  const password = /lead@training.example +(\S+)/.exec(server.printed.out)?.[1];

  const staff = await signIn(server.endpoints.portal, { email: 'lead@training.example', password });
  const app = createAppClient({ url: server.endpoints.public });
  const queue = await queueOf((WARM_SECONDS + SECONDS + 1) * PER_SECOND, staff, app);

  async function saveAndRead(): Promise<void> {
    const next = queue.pop();
    if (!next) throw new Error('Nobody is waiting.');

    await staff.ask(`/api/tests/${next.id}/results`, { outcome: 'negative', follows: 0 });

    do await pause(BETWEEN_POLLS_MS);
    while ((await app.fetchResult(next.registration)).outcome !== 'negative');
  }

  const run = (length: number): Promise<number[]> =>
    paced(
      PER_SECOND,
      (seconds) => seconds > length,
      () => timeOf(saveAndRead),
    );

  await run(WARM_SECONDS);
  const times = await run(SECONDS);
  await server.stop();

  return asTable([
    ['Tests', 'Median ms', 'p99 ms'],
    [figure(times.length), ...[0.5, 0.99].map((share) => figure(percentile(times, share)))],
  ]);
});
