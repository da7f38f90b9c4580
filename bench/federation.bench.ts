/** What a full batch costs, from one country's signature to another's verification. */

import { randomBytes, X509Certificate } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createFederationClient, type FederationClient } from '#client/index.ts';
import { configureStart } from '#installation/configuration/configuration.ts';
import { startServer } from '#installation/server.ts';
import { systemClock } from '#platform/base/clock.ts';
import { createLog } from '#platform/base/log.ts';
import type { FederatedKey } from '#protocol/index.ts';
import { days } from '#protocol/lib/time.ts';
import { figure, median } from './figures.ts';

const KEYS = 5000;
const ROUNDS = 9;

const data = mkdtempSync(join(tmpdir(), 'befund-bench-'));
const server = await startServer({
  ...configureStart({ data }, { port: 0 }, {}),
  clock: systemClock,
  log: createLog('warn'),
});
const { authority, gateway } = server.installation;

async function backEndOf(country: string): Promise<FederationClient> {
  const { client, signing } = await authority.issueCountry(country);
  const { entries, anchor } = await gateway.sign([
    { country, purpose: 'authentication', certificate: new X509Certificate(client.cert) },
    { country, purpose: 'signing', certificate: new X509Certificate(signing.cert) },
  ]);
  await gateway.admit(entries);

  const url = server.endpoints.gateway;
  return createFederationClient({
    url: url ?? '',
    ...client,
    ca: authority.cert,
    signing,
    anchor: anchor.raw,
  });
}

function newKey(): FederatedKey {
  return {
    keyData: randomBytes(16),
    rollingStartIntervalNumber: (Math.floor(Date.now() / days(1)) - 2) * 144,
    rollingPeriod: 144,
    transmissionRiskLevel: 6,
    visitedCountries: ['DE', 'FR', 'NL'],
    origin: 'DE',
    reportType: 1,
    daysSinceOnsetOfSymptoms: 2,
  };
}

async function measure(name: string, step: () => Promise<boolean>): Promise<void> {
  const [wall, cpu]: [number[], number[]] = [[], []];

  for (let round = 0; round < ROUNDS; round++) {
    const [startedAt, usage] = [performance.now(), process.cpuUsage()];
    if (!(await step())) throw new Error(`${name} failed`);

    const { user, system } = process.cpuUsage(usage);
    wall.push(performance.now() - startedAt);
    cpu.push((user + system) / 1000);
  }

  console.log(`${name}: ${figure(median(wall))} ms, ${figure(median(cpu))} ms of CPU`);
}

const [sender, receiver] = [await backEndOf('DE'), await backEndOf('FR')];

try {
  console.log(`${KEYS} keys, both ends in one process, SQLite, median of ${ROUNDS}`);

  const batches = Array.from({ length: ROUNDS }, () => Array.from({ length: KEYS }, newKey));
  await measure('sign, upload, verify, store', async () => {
    return (await sender.upload(batches.pop() ?? [])).stored;
  });
  await gateway.jobs.runAll();

  const since = new Date(Date.now() - days(1)).toISOString().slice(0, 10);
  let tag: string | undefined;

  await measure('download, audit, verify', async () => {
    const batch = await receiver.download(tag ? { tag } : { since });
    tag = batch?.nextTag;

    return batch?.keys.length === KEYS;
  });
} finally {
  sender.close();
  receiver.close();
  await server.stop();
  rmSync(data, { recursive: true, force: true });
}
