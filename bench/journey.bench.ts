/** From saving a result at the desk to reading it on the phone, at 100 tests a second. */

import { setTimeout as pause } from 'node:timers/promises';
import { asTable } from '#cli/terminal/output.ts';
import { type AppClient, createAppClient, type Registration } from '#client/index.ts';
import { readTestLink } from '#protocol/index.ts';
import { personNumber } from '#services/centre/4-office/training/cast.ts';
import { bytesByPart, onEachEngine } from './engines.ts';
import { figure, percentile } from './figures.ts';
import { askJson } from './json.ts';
import { paced, timeOf } from './paced.ts';
import { type Served, start } from './served.ts';
import { join, type Staff } from './staff.ts';

const PER_SECOND = Number(process.env.RATE ?? 100);
const ORGANISATIONS = Number(process.env.ORGANISATIONS ?? 10);
const [WARM_SECONDS, SECONDS] = [5, 20];
const BETWEEN_POLLS_MS = 250;
const NEGATIVE = 6;

/** Someone who has been tested, and has scanned their code. */
interface Waiting {
  staff: Staff;
  id: string;
  registration: Registration;
}

async function found(server: Served, number: number): Promise<Staff> {
  const admin = ['--admin', `admin${number}@bench.example`, '--admin-name', 'Ada'];
  const printed = await server.run(
    'organisation',
    'add',
    `Centre ${number}`,
    '--address',
    'Kai 1',
    ...admin,
  );

  return join(server.endpoints.portal, /http\S+#\w+/.exec(printed)?.[0] ?? '');
}

async function register(staff: Staff, app: AppClient, queue: Waiting[]): Promise<void> {
  const { version: wordingVersion } = await staff.ask<{ version: number }>('/api/wording/de');
  const consent = { app: 'personal', language: 'de', wordingVersion, noticeHandedOver: true };
  const test = { siteId: staff.siteId, kind: 'antigen', identityChecked: true, consent };
  const share = ((WARM_SECONDS + SECONDS + 1) * PER_SECOND) / ORGANISATIONS;

  for (let number = 0; number < share; number++) {
    const person = personNumber(number);
    const { id } = await staff.ask<{ id: string }>('/api/tests', { ...test, person });
    const { link } = await staff.ask<{ link: string }>(`/api/tests/${id}`);

    queue.push({ staff, id, registration: await app.register(readTestLink(link)) });
  }
}

async function saveAndRead({ endpoints }: Served, next: Waiting | undefined): Promise<void> {
  if (!next) throw new Error('Nobody is waiting.');

  await next.staff.ask(`/api/tests/${next.id}/results`, { outcome: 'negative', follows: 0 });

  const url = `${endpoints.public}/version/v1/testresult`;
  const poll = { registrationToken: next.registration.token };

  do await pause(BETWEEN_POLLS_MS);
  while ((await askJson<{ testResult: number }>(url, poll)).testResult !== NEGATIVE);
}

/** Gives what the work gave, and the seconds of CPU that it cost the server and the database. */
async function costOf<Result>(
  server: Served,
  work: () => Promise<Result>,
): Promise<[Result, number, number]> {
  const ofDatabase = (): number => server.databaseSeconds?.() ?? Number.NaN;
  const [own, database] = [await server.cpuSeconds(), ofDatabase()];
  const result = await work();

  return [result, (await server.cpuSeconds()) - own, ofDatabase() - database];
}

async function storageTable(
  database: string,
  before: Map<string, number>,
  tests: number,
): Promise<string> {
  const after = await bytesByPart(database);

  const rows = ['centre', 'results', 'verification'].map((part) => [
    part,
    figure((Number(after.get(part)) - Number(before.get(part))) / tests),
  ]);

  return asTable([['Bytes for each test', ''], ...rows]);
}

await onEachEngine(async (newStorage) => {
  const server = await start(await newStorage(), 'up');
  const app = createAppClient({ url: server.endpoints.public });
  const desks: Staff[] = [];
  const queue: Waiting[] = [];

  while (desks.length < ORGANISATIONS) desks.push(await found(server, desks.length));

  const { database } = server;
  const empty = database && (await bytesByPart(database));

  const [, ...registering] = await costOf(server, () =>
    Promise.all(desks.map((staff) => register(staff, app, queue))),
  );
  const registered = queue.length;

  const one = (): Promise<number> => timeOf(() => saveAndRead(server, queue.shift()));
  await paced(PER_SECOND, (seconds) => seconds > WARM_SECONDS, one);

  const [times, ...saving] = await costOf(server, () =>
    paced(PER_SECOND, (seconds) => seconds > SECONDS, one),
  );
  await server.stop();

  const [median, p99] = [0.5, 0.99].map((share) => figure(percentile(times, share)));
  const each = (costs: number[], count: number): string[] =>
    costs.map((seconds) => figure((seconds * 1000) / count, 1));

  const table = asTable([
    ['CPU ms for each test', 'Server', 'Database'],
    ['Registering, and the scan', ...each(registering, registered)],
    ['Saving, delivery and polls', ...each(saving, times.length)],
  ]);

  const headline = `${figure(times.length)} results: median ${median} ms, p99 ${p99} ms`;
  const storage = empty ? [await storageTable(database, empty, registered)] : [];

  return [headline, table, ...storage].join('\n\n');
});
