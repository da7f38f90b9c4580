import { Argument, type Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { withPart } from '#installation/wiring/one-part.ts';
import { SetupError } from '#platform/base/errors.ts';
import { readCertificate } from '#protocol/certificates/read.ts';
import { TRUST_KINDS, type TrustKind } from '#services/certificates/trust/administration.ts';
import { certificatesIn } from '../certificates/codes.ts';
import { printable } from '../certificates/printable.ts';
import { HANDLING, type Row } from '../certificates/trust-kinds.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { asTable, printJson } from '../terminal/output.ts';
import { addSigningKeyCommands } from './signing-keys.ts';

const FORMATS = `
Formats:
  signers       X.509 in PEM or DER, or the EU gateway's trust list (JSON)
  rules         an EU business rule, or a list of them (JSON)
  value-sets    an eHealth Network value set, or a list of them (JSON)
  revocations   a revocation batch of the EU gateway, or a list of them (JSON)

An import adds and replaces, and removes nothing. If one file is faulty, nothing changes.

Example:
  befund trust import rules DE/*/rule.json`;

const NAMES = `
Names are those that "befund trust list" shows. Without its @ part, a name stands for every
version of a rule or every language of a value set. A signer's name stands for all its revocations.

Example:
  befund trust remove rules TR-DE-0002`;

const kindArgument = (): Argument => new Argument('<kind>').choices(TRUST_KINDS);

export function addTo(program: Command): void {
  const trust = program
    .command('trust')
    .description('keep the signers, rules, value sets and revocations that wallets download');

  withDataFlags(trust.command('import').addArgument(kindArgument()).argument('<file...>'))
    .description("import files in the EU's formats, all or none, and publish them")
    .addHelpText('after', FORMATS)
    .action(importFiles);

  withDataFlags(trust.command('list').addArgument(kindArgument()))
    .description('list what is published')
    .option('--json', 'print JSON')
    .action(list);

  withDataFlags(trust.command('remove').addArgument(kindArgument()).argument('<name...>'))
    .description('remove what was imported, all or none')
    .addHelpText('after', NAMES)
    .action(remove);

  withDataFlags(trust.command('revoke <source>'))
    .description('revoke one certificate, given as text, picture or PDF')
    .action(revoke);

  addSigningKeyCommands(trust, ({ certificates }) => certificates.files);
}

async function importFiles(kind: TrustKind, paths: string[], flags: DataFlags): Promise<void> {
  const { read, changed, skipped } = await withPart(flags, 'certificates', (installation) =>
    HANDLING[kind].import(installation, paths),
  );

  for (const reason of skipped) console.error(printable(`Skipped ${reason}.`));
  console.log(`Read ${read}, of which ${changed} new or changed.`);
}

async function list(kind: TrustKind, flags: DataFlags & { json?: true }): Promise<void> {
  const rows = await withPart(flags, 'certificates', HANDLING[kind].list);

  if (flags.json) printJson(rows);
  else console.log(rows[0] ? asTable([headingsOf(rows[0]), ...rows.map(cellsOf)]) : `No ${kind}.`);
}

async function remove(kind: TrustKind, names: string[], flags: DataFlags): Promise<void> {
  const removed = await withPart(flags, 'certificates', ({ certificates }) =>
    certificates.trust.remove(kind, names),
  );

  console.log(`Removed ${removed}.`);
}

async function revoke(source: string, flags: DataFlags): Promise<void> {
  const [text, ...others] = await certificatesIn(source);

  if (!text || others.length > 0) {
    throw new SetupError('ambiguous', `${source} holds several certificates. Give one at a time.`);
  }

  const certificate = readCertificate(text);
  if (certificate.expiresAt < new Date()) {
    throw new SetupError('expired', 'This certificate has expired, so no door accepts it anyway.');
  }

  await withPart(flags, 'certificates', ({ certificates }) =>
    certificates.trust.revoke(certificate),
  );
  console.log(`Revoked until it expires at ${certificate.expiresAt.toISOString()}.`);
}

function headingsOf(row: Row): string[] {
  return Object.keys(row).map((key) => key.charAt(0).toUpperCase() + key.slice(1));
}

function cellsOf(row: Row): string[] {
  return Object.values(row).map((cell) => printable(String(cell)));
}
