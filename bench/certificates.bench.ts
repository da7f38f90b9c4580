/** Decodes and verifies certificates with Befund and with two other libraries, taking turns. */

import { randomBytes, X509Certificate } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { asTable } from '#cli/terminal/output.ts';
import { systemClock } from '#platform/base/clock.ts';
import { openDocumentSigner } from '#platform/document-signer.ts';
import { testCertificateClaims } from '#protocol/certificates/test-certificate.ts';
import { createUvci } from '#protocol/certificates/uvci.ts';
import { checkCertificate, encodeCertificate } from '#protocol/index.ts';
import { toBase64 } from '#protocol/lib/base64.ts';
import { median } from './figures.ts';

const CERTIFICATES = 200;
const ROUNDS = 7;

/** As many as the Corona-Warn-App shipped with. */
const SIGNERS = 528;

type Verify = (text: string) => Promise<boolean>;

interface DccUtils {
  DCC: {
    fromRaw(text: string): Promise<{
      checkSignatureWithKeysList(keys: object): Promise<unknown>;
    }>;
  };
}

interface PathCheck {
  addCachedCerts(certificates: Record<string, string>): void;
  unpackAndVerify(text: string): Promise<{ status: string }>;
}

const folder = mkdtempSync(join(tmpdir(), 'befund-bench-'));
const signer = await openDocumentSigner({
  file: join(folder, 'signer.pem'),
  name: 'Benchmark',
  country: 'DE',
  types: ['test'],
  clock: systemClock,
});
rmSync(folder, { recursive: true });

const claims = () =>
  testCertificateClaims(
    {
      person: { givenName: 'Jörg-Uwe', familyName: 'Weißmüller', birthDate: '1984-03-07' },
      kind: 'antigen',
      sampledAt: new Date(),
      issuer: 'Gesundheitsamt Musterstadt',
      centre: 'Testzentrum am Markt',
      deviceId: '1468',
    },
    createUvci('DE'),
  );

const texts = await Promise.all(
  Array.from({ length: CERTIFICATES }, () => encodeCertificate(claims(), signer)),
);
const forged = await encodeCertificate(claims(), {
  ...signer,
  signDigest: () => signer.signDigest(randomBytes(32)),
});

function befund(): Verify {
  const others = Array.from({ length: SIGNERS - 1 }, () => randomBytes(600));
  const trust = [...others, signer.certificate];

  return async (text) => {
    const check = await checkCertificate(text, { trust, at: new Date() });

    return check.signature && check.keyUsage && check.current && check.schema;
  };
}

function rivals(): Record<string, Verify> {
  if (!existsSync(new URL('rivals/node_modules', import.meta.url))) {
    console.log('To compare, run: npm install --prefix bench/rivals --ignore-scripts\n');
    return {};
  }

  const load = createRequire(new URL('rivals/package.json', import.meta.url));
  const { DCC }: DccUtils = load('dcc-utils');
  const pathCheck: PathCheck = load('@pathcheck/dcc-sdk');

  const kid = toBase64(signer.kid);
  const spki = new X509Certificate(signer.certificate).publicKey.export({
    type: 'spki',
    format: 'der',
  });
  const publicKeyAlgorithm = { name: 'ECDSA', namedCurve: 'P-256' };
  const keys = { [kid]: { publicKeyPem: toBase64(spki), publicKeyAlgorithm } };

  // It would ask the internet about a kid that it does not know.
  pathCheck.addCachedCerts({ [kid]: toBase64(signer.certificate) });

  return {
    // Of its three ways to verify, this is the one that uses native code.
    'dcc-utils': async (text) =>
      Boolean(await (await DCC.fromRaw(text)).checkSignatureWithKeysList(keys)),
    '@pathcheck/dcc-sdk': async (text) =>
      (await pathCheck.unpackAndVerify(text)).status === 'verified',
  };
}

/** Microseconds for each certificate. CPU time counts every thread, and suffers less from load. */
async function measure(verify: Verify): Promise<{ cpu: number; wall: number }> {
  const [used, started] = [process.cpuUsage(), performance.now()];

  for (const text of texts) {
    if (!(await verify(text))) throw new Error('A sound certificate was refused.');
  }

  const { user, system } = process.cpuUsage(used);
  return {
    cpu: (user + system) / CERTIFICATES,
    wall: ((performance.now() - started) * 1000) / CERTIFICATES,
  };
}

const contenders = Object.entries({ Befund: befund(), ...rivals() }).map(([name, verify]) => ({
  name,
  verify,
  runs: [] as { cpu: number; wall: number }[],
}));

for (const { name, verify } of contenders) {
  if (await verify(forged)) throw new Error(`${name} accepts a forged certificate.`);

  for (let round = 0; round < 3; round += 1) await measure(verify);
}

for (let round = 0; round < ROUNDS; round += 1) {
  for (const { verify, runs } of contenders) runs.push(await measure(verify));
}

const results = contenders.map(({ name, runs }) => ({
  name,
  cpu: median(runs.map(({ cpu }) => cpu)),
  wall: median(runs.map(({ wall }) => wall)),
}));

const rows = results.map(({ name, cpu, wall }) => [
  name,
  cpu.toFixed(0),
  (cpu / (results[0]?.cpu ?? cpu)).toFixed(1),
  wall.toFixed(0),
  (wall / (results[0]?.wall ?? wall)).toFixed(1),
]);

console.log(asTable([['Library', 'CPU µs', 'Ratio', 'Elapsed µs', 'Ratio'], ...rows]));
console.log(
  `\nMedian of ${ROUNDS} rounds of ${CERTIFICATES}. Node ${process.version}, ${cpus()[0]?.model}.`,
);
