import { parse } from 'csv-parse/sync';

/** An exported file's rows, by heading. */
export const rowsIn = (bytes) => parse(bytes, { bom: true, delimiter: ';', columns: true });

export async function addSite(admin, name, more = {}) {
  const body = { name, address: 'Weg 1, 23552 Lübeck', timeZone: 'Europe/Berlin', ...more };

  return (await admin.call('POST /api/sites', { body })).id;
}

/** Registers `count` tests without the app, and saves a result for each. */
export async function runTests(staff, count, { outcome = 'negative', ...changes } = {}) {
  const body = await staff.newTest({ app: 'none', ...changes });
  const tests = [];

  while (tests.length < count) {
    const batch = Array.from({ length: Math.min(10, count - tests.length) }, async () => {
      const test = await staff.call('POST /api/tests', { body });

      await staff.save(test, outcome);
      return test;
    });

    tests.push(...(await Promise.all(batch)));
  }

  return tests;
}

export const correct = (staff, test, outcome, follows = 1) =>
  staff.save(test, outcome, { follows, reason: 'Probe vertauscht' });

export const loggedActions = async (admin) =>
  (await admin.call('GET /api/log', { query: {} })).entries;
