import { z } from 'zod';
import { SetupError } from '#platform/base/errors.ts';
import { readTextFile } from '#platform/base/files.ts';
import { type Entry, entrySchema } from '#services/gateway/admission/entries.ts';

/** What travels from the anchor's machine to the gateway. It holds no secret. */
const entriesFile = z.object({ version: z.literal(1), entries: z.array(entrySchema).min(1) });

export function entriesAsText(entries: Entry[]): string {
  return `${JSON.stringify({ version: 1, entries }, null, 2)}\n`;
}

export function readEntriesFile(path: string): Entry[] {
  const text = readTextFile(path, 'the entries');

  try {
    return entriesFile.parse(JSON.parse(text)).entries;
  } catch (cause) {
    const message = `${path} is not a file that "befund gateway sign" wrote.`;
    throw new SetupError('file', message, { cause });
  }
}
