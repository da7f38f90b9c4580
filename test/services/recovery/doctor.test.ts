import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { examine } from '#installation/recovery/doctor.ts';
import { expiriesInFiles } from '#installation/recovery/expiry.ts';
import { warnOfExpiry } from '#installation/recovery/expiry-warnings.ts';
import { noteFailingJobs } from '#installation/recovery/failing-jobs.ts';
import { writeFileSafely } from '#platform/base/files.ts';
import { generateKeys } from '#platform/encryption/keyring.ts';
import { createScheduler } from '#platform/jobs/scheduler.ts';
import { after, days } from '#protocol/lib/time.ts';
import { startGateway } from '../../support/federation.ts';
import { startNetwork } from '../../support/network.ts';
import { hasOpenSsl, openSslIdentity, openssl } from '../../support/openssl.ts';
import { commandOn, noted, progress } from '../../support/recovery.ts';
import { scratchFolder } from '../../support/storage.ts';

/** The lines that are not in order. The disk is this machine's affair. */
async function complaints({ storage }, { inDays = 0, env } = {}) {
  const now = after(new Date(), days(inDays));
  const findings = await examine(commandOn(storage, env), { now, progress });

  return findings
    .filter(({ state, subject }) => state !== 'ok' && subject !== 'disk')
    .map(({ state, subject, text }) => `${state} ${subject}: ${text}`);
}

test('the doctor and the log warn 30 days before any certificate expires', async () => {
  const network = noted(await startGateway());
  const { installation, storage, clock, logs } = network;
  await network.partner('Labor Nord');
  await network.partner('Labor Süd');
  await network.internal('Hotline');
  await network.country('FR');
  await installation.results.admissions.revoke('partner', 'Labor Süd');

  const { cert, key } = await installation.authority.issueServer(['localhost']);
  const env = { BEFUND_HTTPS_CERT: join(scratchFolder(), 'https.pem') };
  writeFileSync(env.BEFUND_HTTPS_CERT, cert + key);
  writeFileSafely(join(storage.dataFolder, 'keys/remote/hotline-to-verification.pem'), cert + key);

  expect(await complaints(network, { inDays: 695, env })).toEqual([]);

  const soon = await complaints(network, { inDays: 705, env });
  expect(soon.map((line) => line.replace(/ expires on .*/, '')).sort()).toEqual([
    'warning caller of verification: Hotline:',
    'warning country: FR authentication:',
    'warning country: FR signing:',
    `warning https.cert: ${env.BEFUND_HTTPS_CERT}:`,
    'warning keys/remote/hotline-to-verification.pem:',
    'warning partner: Labor Nord:',
  ]);

  const late = (await complaints(network, { inDays: 8000 })).join('\n');
  for (const name of ['authority', 'certificate-signer', 'gateway-anchor']) {
    expect(late).toContain(`fault keys/${name}.pem: expired on`);
  }

  const warnings = () => logs.filter((line) => line.includes('expires within'));
  await warnOfExpiry(installation)();
  expect(warnings()).toEqual([]);

  clock.advance(days(705));
  await warnOfExpiry(installation)();
  expect(warnings().map(JSON.parse)).toContainEqual(
    expect.objectContaining({ level: 'warn', kind: 'country', count: 2 }),
  );
  expect(warnings().join()).not.toContain('Labor');
});

test.skipIf(!hasOpenSsl)('the expiry is read from a PKCS#12 file too', () => {
  const { folder, certFile, keyFile } = openSslIdentity('/CN=Centre');
  const pfx = join(folder, 'client.p12');
  openssl([
    'pkcs12',
    '-export',
    '-in',
    certFile,
    '-inkey',
    keyFile,
    '-out',
    pfx,
    '-passout',
    'pass:x',
  ]);

  const [{ expiresAt }] = expiriesInFiles({
    dataFolder: scratchFolder(),
    given: new Map([['centre.resultServerPfx', { value: pfx }]]),
    settings: { centre: { resultServerPfx: pfx, resultServerPassphrase: 'x' } },
  });

  expect(Math.round((expiresAt - Date.now()) / days(1))).toBe(30);
});

test('the doctor names every fault at once', async () => {
  const network = noted(await startNetwork({ parts: ['results', 'verification'] }));
  const { installation, storage } = network;
  const { db } = installation.stores.get('verification');

  let isBroken = true;
  const run = async () => (isBroken ? Promise.reject(new Error('no route')) : {});
  const jobs = [{ name: 'courier', every: days(1), run }];
  const scheduler = createScheduler({ ...installation, db, jobs });
  const runJob = async () => {
    const end = noteFailingJobs(installation);
    await scheduler.runAll().finally(end);
  };

  await runJob();
  await db.write(({ tx }) => tx.updateTable('migrations').set({ applied: 99 }).execute());
  for (const path of ['.', 'keys', 'keys/results.keys']) {
    chmodSync(join(storage.dataFolder, path), 0o755);
  }

  expect(await complaints(network, { env: { BEFUND_RESULTS_KEYS: generateKeys() } })).toEqual([
    expect.stringMatching(/^fault results keys: it was written with another key/),
    expect.stringMatching(/^fault verification database: a newer version/),
    expect.stringMatching(/^fault file modes: others can read keys\/results.keys;/),
    expect.stringMatching(/^fault jobs: courier fails since .*: no route$/),
  ]);

  isBroken = false;
  await runJob();
  expect((await complaints(network)).join()).not.toContain('courier');
});
