import { createPrivateKey } from 'node:crypto';
import { basename, dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { thumbprintOf } from '#client/federation/certificates.ts';
import { openSigner } from '#client/federation/signatures.ts';
import { systemClock } from '#platform/base/clock.ts';
import { readCertificateFile, readPemFile } from '#platform/tls/certificate-files.ts';
import { createAnchor } from '#services/gateway/admission/anchor.ts';
import { signEntry } from '#services/gateway/admission/entries.ts';
import { asTable } from '../terminal/output.ts';
import {
  applicantsIn,
  type CertificateFlags,
  countryCode,
  usage,
  withCertificateFlags,
} from './arguments.ts';
import { entriesAsText } from './entries-file.ts';
import { writeNewFiles } from './new-files.ts';

type SignFlags = CertificateFlags & { anchor: string; out: string };

const CERT_FILE = 'anchor.pem';
const KEY_FILE = 'anchor-key.pem';

const NOTE = `
This command needs no installation: run it on the machine that keeps the anchor's key.
If BEFUND_ANCHOR_PASSPHRASE is set, the key is encrypted with it.`;

/** The commands for the machine that keeps the trust anchor's key (G1). */
export function addOfflineCommands(gateway: Command): void {
  gateway
    .command('new-anchor')
    .description(`make a trust anchor to keep offline: ${CERT_FILE} and ${KEY_FILE}`)
    .requiredOption('--out <folder>', 'where to write the two files')
    .addHelpText('after', `${NOTE}\n\nExample:\n  befund gateway new-anchor --out anchor`)
    .action(({ out }: { out: string }) => newAnchor(out));

  withCertificateFlags(gateway.command('sign'))
    .description("sign a country's certificates with an offline trust anchor")
    .argument('<country>', 'its two-letter code', countryCode)
    .requiredOption('--anchor <folder>', `the folder with ${CERT_FILE} and ${KEY_FILE}`)
    .requiredOption('--out <file>', 'where to write the entries for "befund gateway import"')
    .addHelpText(
      'after',
      `${NOTE}\n\nExample:\n` +
        '  befund gateway sign FR --cert fr-tls.pem --signing-cert fr-signing.pem \\\n' +
        '    --anchor anchor --out fr.json',
    )
    .action(sign);
}

async function newAnchor(folder: string): Promise<void> {
  const { cert, key } = await createAnchor();
  const secret = passphrase() && { cipher: 'aes-256-cbc', passphrase: passphrase() };
  const stored = createPrivateKey(key).export({ type: 'pkcs8', format: 'pem', ...secret });

  await writeNewFiles(folder, { [CERT_FILE]: cert, [KEY_FILE]: stored.toString() });

  console.log(`The trust anchor is in ${resolve(folder)}.`);
  console.log(`Copy ${CERT_FILE} alone to the gateway, and name it in the setting gateway.anchor.`);
}

async function sign(country: string, flags: SignFlags): Promise<void> {
  const applicants = applicantsIn(flags, country);
  if (applicants.length === 0) throw usage('Name the certificates with --cert and --signing-cert.');

  const credentials = {
    cert: readCertificateFile(join(flags.anchor, CERT_FILE), 'the trust anchor').raw,
    key: readPemFile(join(flags.anchor, KEY_FILE), "the trust anchor's key"),
    passphrase: passphrase(),
  };
  const anchor = openSigner(credentials, "trust anchor's");

  const entries = await Promise.all(
    applicants.map((applicant) => signEntry(applicant, anchor, systemClock.now())),
  );
  await writeNewFiles(dirname(flags.out), { [basename(flags.out)]: entriesAsText(entries) });

  const signed = applicants.map(({ purpose, certificate }) => [purpose, thumbprintOf(certificate)]);
  console.log(`Signed for ${country}:\n${asTable(signed, '  ')}`);
  console.log(`On the gateway, run: befund gateway import ${basename(flags.out)}`);
}

function passphrase(): string | undefined {
  return process.env.BEFUND_ANCHOR_PASSPHRASE || undefined;
}
