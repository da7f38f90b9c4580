import { existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { type Opened, withPart } from '#installation/wiring/one-part.ts';
import { SetupError } from '#platform/base/errors.ts';
import { writeFileSafely } from '#platform/base/files.ts';
import { checkPeerName } from '#platform/peers/admissions.ts';
import type { PeerRole } from '#platform/peers/tables.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { asTable, peerRow, printJson } from '../terminal/output.ts';

type Admitting = 'results' | 'verification';

interface PeerKind {
  command: string;
  description: string;
  role: PeerRole;
  part: Admitting;
}

const KINDS: PeerKind[] = [
  {
    command: 'partner',
    description: 'admit the test centres and labs that upload results',
    role: 'partner',
    part: 'results',
  },
  {
    command: 'internal',
    description: 'admit services, such as a hotline, to the routes for TANs and teleTANs',
    role: 'service',
    part: 'verification',
  },
];

const ISSUING = {
  add: 'admit NAME, and write its cert.pem, key.pem and ca.pem',
  renew: 'give NAME a further certificate; the earlier one works until it expires',
};

export function addTo(program: Command): void {
  for (const kind of KINDS) {
    const group = program.command(kind.command).description(kind.description);

    for (const verb of ['add', 'renew'] as const) {
      withDataFlags(group.command(`${verb} <name>`))
        .description(ISSUING[verb])
        .requiredOption('--out <folder>', 'where to write the three files')
        .addHelpText(
          'after',
          `\nExample:\n  befund ${kind.command} ${verb} "Labor Nord" --out labor-nord`,
        )
        .action((name: string, flags: DataFlags & { out: string }) =>
          withPart(flags, kind.part, (installation) =>
            issue(installation, kind, verb, name, flags.out),
          ),
        );
    }

    withDataFlags(group.command('list'))
      .description('list who is admitted, and until when')
      .option('--json', 'print JSON, with every certificate')
      .action((flags: DataFlags & { json?: true }) =>
        withPart(flags, kind.part, async (installation) => {
          const peers = await installation[kind.part].admissions.list(kind.role);

          if (flags.json) printJson(peers);
          else console.log(asTable([['Name', 'Status', 'Expires'], ...peers.map(peerRow)]));
        }),
      );

    withDataFlags(group.command('revoke <name>'))
      .description('shut NAME out at once, on open connections too')
      .action((name: string, flags: DataFlags) =>
        withPart(flags, kind.part, async (installation) => {
          await installation[kind.part].admissions.revoke(kind.role, name);
          console.log(`"${name}" is shut out.`);
        }),
      );
  }
}

/** Writes the files first: an admission whose key was never saved would only block the name. */
async function issue(
  installation: Opened<Admitting>,
  kind: PeerKind,
  verb: keyof typeof ISSUING,
  name: string,
  folder: string,
): Promise<void> {
  checkPeerName(name);

  const { authority } = installation;
  const [certFile, keyFile] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const existing = [keyFile, certFile].find((file) => existsSync(file));
  if (existing) throw new SetupError('file-exists', `${existing} exists. Choose another folder.`);

  const { cert, key } = await authority.issueClient(name);
  writeFileSafely(keyFile, key);

  try {
    writeFileSafely(certFile, cert, 0o644);
    writeFileSafely(join(folder, 'ca.pem'), authority.cert, 0o644);
    await installation[kind.part].admissions[verb](kind.role, name, cert);
  } catch (error) {
    for (const file of [keyFile, certFile]) rmSync(file, { force: true });
    throw error;
  }

  console.log(`"${name}" is admitted. Its cert.pem, key.pem and ca.pem are in ${resolve(folder)}.`);
}
