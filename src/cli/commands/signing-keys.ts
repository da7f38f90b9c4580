import { createPublicKey } from 'node:crypto';
import type { Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { type Installation, withInstallation } from '#installation/wiring/installation.ts';
import type { SignedFiles } from '#platform/signed-files/index.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { printJson } from '../terminal/output.ts';

/** Adds `key list`, `key rotate` and `key retire` for one service's signed files. */
export function addSigningKeyCommands(
  parent: Command,
  filesOf: (installation: Installation) => SignedFiles,
): void {
  const key = parent.command('key').description('work with the keys that sign what apps download');

  const run = (flags: DataFlags, change?: (files: SignedFiles) => Promise<void>): Promise<void> =>
    withInstallation(flags, async (installation) => {
      const files = filesOf(installation);

      await change?.(files);
      await printKeys(files);
    });

  withDataFlags(key.command('list'))
    .description('print every key, with its public half as PEM')
    .action((flags: DataFlags) => run(flags));

  withDataFlags(key.command('rotate'))
    .description('add a key, which signs every file beside the keys in use')
    .action((flags: DataFlags) => run(flags, (files) => files.rotate()));

  withDataFlags(key.command('retire <version>'))
    .description('stop signing with a key, such as v1, and tell apps to stop trusting it')
    .action((version: string, flags: DataFlags) => run(flags, (files) => files.retire(version)));
}

async function printKeys(files: SignedFiles): Promise<void> {
  const { all } = await files.keys();

  printJson(
    all.map(({ keyId, keyVersion, createdAt, retiredAt, publicKey }) => {
      const der = Buffer.from(publicKey, 'base64');
      const key = createPublicKey({ key: der, format: 'der', type: 'spki' });
      const pem = key.export({ format: 'pem', type: 'spki' });

      return { id: keyId, version: keyVersion, createdAt, retiredAt, publicKey: pem };
    }),
  );
}
