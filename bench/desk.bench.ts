/** The board and the search, through the portal's API, with 1,000 and with 100,000 stored tests. */

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { configureStart } from '#installation/configuration/configuration.ts';
import { startServer } from '#installation/server.ts';
import { systemClock } from '#platform/base/clock.ts';
import { createLog } from '#platform/base/log.ts';
import { openSqlite } from '#platform/database/sqlite.ts';
import { parseKeyring } from '#platform/encryption/keyring.ts';
import { minutes } from '#protocol/lib/time.ts';
import { type Centre, type CentreTables, placeOf } from '#services/centre/0-ground/context.ts';
import { newId } from '#services/centre/0-ground/fields.ts';
import { indexTest } from '#services/centre/4-office/search/terms.ts';
import { personNumber } from '#services/centre/4-office/training/cast.ts';
import { median } from './figures.ts';
import { signIn } from './staff.ts';

const SIZES = [1000, 100_000];
const OPEN_TESTS = 40;

/** 480 tests a day, so that the larger store reaches back seven months. */
const BETWEEN_TESTS = minutes(3);
const ROUNDS = 300;

type Store = Pick<Centre, 'db' | 'keyring'>;

interface Desk {
  work: Record<string, () => Promise<unknown>>;
  close(): Promise<void>;
}

/** The rows that a desk leaves, written in bulk. Most people share their names with many others. */
async function fill(
  store: Store,
  place: { siteId: string; organisationId: string },
  count: number,
): Promise<void> {
  const { db, keyring } = store;

  await db.write(async ({ tx }) => {
    for (let number = 0; number < count; number++) {
      const [id, resultId] = [newId(), newId()];
      const at = Date.now() - number * BETWEEN_TESTS;
      const person = {
        ...personNumber(number),
        ...(number === 500 && { familyName: 'Mustermann' }),
      };

      const test: CentreTables['tests'] = {
        id,
        organisation_id: place.organisationId,
        site_id: place.siteId,
        sample_id: number.toString(16).padStart(8, '0'),
        barcode: null,
        disease: 'covid-19',
        kind: 'antigen',
        kit: null,
        reason: 'citizen',
        payer: 'public',
        person: keyring.sealJson(placeOf('tests', id, 'person'), person),
        link: null,
        day: new Date(at).toISOString().slice(0, 10),
        sampled_at: at,
        finished_at: number < OPEN_TESTS ? null : at,
        trimmed_at: null,
        cancelled_at: null,
        request_lookup: null,
        created_at: at,
      };

      await tx.insertInto('tests').values(test).execute();
      await indexTest(store, tx, test, person);
      if (number < OPEN_TESTS) continue;

      const sealed = keyring.sealJson(placeOf('results', resultId), {
        outcome: 'negative' as const,
        reason: null,
      });
      await tx
        .insertInto('results')
        .values({ id: resultId, test_id: id, number: 1, staff_id: id, sealed, created_at: at })
        .execute();
    }
  });
}

async function openDesk(count: number): Promise<Desk> {
  const data = mkdtempSync(join(tmpdir(), 'befund-bench-'));
  const configuration = configureStart({ data }, { port: 0, demo: true }, {});
  const server = await startServer({
    ...configuration,
    clock: systemClock,
    log: createLog('warn'),
  });

  const [account = {}] = await server.installation.centre.provideTraining();
  const staff = await signIn(server.endpoints.portal ?? '', account);
  const { ask, siteId } = staff;

  const db = openSqlite<CentreTables>(join(data, 'databases', 'centre.sqlite'));
  const keyring = parseKeyring(readFileSync(join(data, 'keys', 'centre.keys'), 'utf8'));
  await fill({ db, keyring }, staff, count);
  await db.close();

  const search = (text: string) => () => ask(`/api/sites/${siteId}/find`, { text });
  const { givenName } = personNumber(500);

  return {
    work: {
      board: () => ask(`/api/sites/${siteId}/board`),
      'scan of a label': search('000001f4'),
      'search for a person': search(`${givenName} Mustermann`),
      'search for a common name': search('Becker'),
      'search for the start of a name': search('Muster'),
    },

    async close() {
      await server.stop();
      rmSync(data, { recursive: true });
    },
  };
}

async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  const answer = await work();
  const time = performance.now() - start;

  if (!JSON.stringify(answer).includes('sampleId')) throw new Error('The answer holds no test.');
  return time;
}

const desks: Desk[] = [];
for (const count of SIZES) desks.push(await openDesk(count));

console.log(
  `${''.padEnd(26)}${SIZES.map((count) => `${count} tests`.padStart(14)).join('')}   ratio`,
);

for (const name of Object.keys(desks[0]?.work ?? {})) {
  const times = desks.map((): number[] => []);

  // In turns, so that a change in the machine's load meets both alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, { work }] of desks.entries()) {
      if (work[name]) times[index]?.push(await timeOf(work[name]));
    }
  }

  const [few = 0, many = 0] = times.map(median);
  const cells = [few, many].map((time) => `${time.toFixed(2)} ms`.padStart(14));

  console.log(`${name.padEnd(26)}${cells.join('')}   ${(many / few).toFixed(2)}`);
}

for (const desk of desks) await desk.close();
