import { SetupError } from '#platform/base/errors.ts';
import { readSmallFile, readTextFile } from '#platform/base/files.ts';
import { readSignerCertificate } from '#protocol/certificates/signer-certificate.ts';
import { FormatError, type Imported } from './json.ts';
import { readSigners } from './signers.ts';

/** The list of all states' signers had under 2 MiB. */
export const MAX_FILE_MIB = 16;

/** The tag that a certificate in DER starts with. */
const SEQUENCE = 0x30;

/** Reads every file before anything is stored. One fault, or nothing to import, refuses them all. */
export function readTrustFiles<Entry>(
  paths: string[],
  read: (path: string) => Imported<Entry>,
): Imported<Entry> {
  const files = paths.map((path) => {
    try {
      const { entries, skipped } = read(path);
      if (entries.length + skipped.length === 0) throw new FormatError('it holds no entries');

      return { entries, skipped: skipped.map((reason) => `${path}: ${reason}`) };
    } catch (cause) {
      if (!(cause instanceof FormatError)) throw cause;

      throw new SetupError('import', `Cannot use ${path}: ${cause.message}. Nothing was changed.`);
    }
  });

  const entries = files.flatMap((file) => file.entries);
  const skipped = files.flatMap((file) => file.skipped);
  if (entries.length > 0) return { entries, skipped };

  throw new SetupError(
    'import',
    `There is nothing to import (${skipped[0]}). Nothing was changed.`,
  );
}

export function textOf(path: string): string {
  return readTextFile(path, 'the file', MAX_FILE_MIB);
}

export function readSignerFile(path: string): Imported<Uint8Array> {
  const bytes = readSmallFile(path, 'the file', MAX_FILE_MIB);
  const isDer = bytes[0] === SEQUENCE && readSignerCertificate(bytes);

  return isDer ? { entries: [new Uint8Array(bytes)], skipped: [] } : readSigners(textOf(path));
}
