import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { reasonOf } from '#platform/base/errors.ts';
import { writeFileSafely } from '#platform/base/files.ts';
import type { Carrier } from './carrier.ts';

const OWN_NAME = /^\d{8}T\d{6}Z-\d+-\w+\.eml$/;

/** Writes each mail as a file that mail programs open. The names sort by time. */
export function folderCarrier(folder: string): () => Carrier {
  return () => ({
    async send(message, { id, number, queuedAt }) {
      const { default: MailComposer } = await import('nodemailer/lib/mail-composer');
      const name = `${stampOf(queuedAt)}-${String(number).padStart(8, '0')}-${id}.eml`;
      const bytes = await new MailComposer({ ...message, newline: 'windows' }).compile().build();

      try {
        writeFileSafely(join(folder, name), bytes);
        return undefined;
      } catch (error) {
        const cause = error instanceof Error ? error.cause : error;

        return { kind: 'closed', details: { folder, reason: reasonOf(cause).split(',')[0] } };
      }
    },
    close() {},
  });
}

/** The files are not encrypted, so they do not stay. Returns how many went. */
export async function removeFilesUntil(folder: string, until: Date): Promise<number> {
  const names = existsSync(folder) ? await readdir(folder) : [];
  const old = names.filter((name) => OWN_NAME.test(name) && name < stampOf(until));

  for (const name of old) await rm(join(folder, name), { force: true });
  return old.length;
}

function stampOf(moment: Date): string {
  return moment.toISOString().replace(/[-:]|\.\d+/g, '');
}
