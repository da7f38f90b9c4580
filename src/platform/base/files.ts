import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import type { z } from 'zod';
import { codeOf, reasonOf, SetupError } from './errors.ts';

/** Far above any settings file, key or certificate chain. */
const MAX_FILE_MIB = 1;

/** Reads a small file that an operator named. `what` says in errors what it was meant to be. */
export function readSmallFile(path: string, what: string, maxMiB = MAX_FILE_MIB): Buffer {
  try {
    const stats = fs.statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > maxMiB * 1024 * 1024) throw new Error(`it is larger than ${maxMiB} MiB`);

    return fs.readFileSync(path);
  } catch (cause) {
    const reason = codeOf(cause) === 'ENOENT' ? 'there is no such file' : reasonOf(cause);

    throw new SetupError('file', `Cannot read ${what} ${path}: ${reason}.`, { cause });
  }
}

/** Reads text as editors save it: UTF-8 or UTF-16, with any line ends. */
export function readTextFile(path: string, what: string, maxMiB = MAX_FILE_MIB): string {
  const bytes = readSmallFile(path, what, maxMiB);

  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true })
      .decode(bytes)
      .replace(/\r\n?/g, '\n');
  } catch (cause) {
    throw new SetupError('file', `Cannot read ${what} ${path}: save it as UTF-8.`, { cause });
  }
}

/** Reads a file that `writeJsonFile` wrote. Gives nothing if there is none. */
export function readJsonFile<Value>(path: string, schema: z.ZodType<Value>): Value | undefined {
  if (!fs.existsSync(path)) return undefined;

  const content = readTextFile(path, 'the file');

  try {
    return schema.parse(JSON.parse(content));
  } catch (cause) {
    throw new SetupError('file', `${path} is damaged. Delete it, and run "befund up".`, { cause });
  }
}

export function writeJsonFile(path: string, value: unknown, mode?: number): void {
  writeFileSafely(path, `${JSON.stringify(value, null, 2)}\n`, mode);
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';

  return 'utf-8';
}

/** Replaces a file whole or not at all, durably, and for its owner's eyes only by default. */
export function writeFileSafely(path: string, content: string | Uint8Array, mode = 0o600): void {
  viaDraft(path, content, mode, (draft) => fs.renameSync(draft, path));
}

/** Like `writeFileSafely`, but a file that exists, or that another process makes first, stays. */
export function createFileOnce(path: string, content: string): void {
  viaDraft(path, content, 0o600, (draft) => {
    try {
      fs.linkSync(draft, path);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
  });
}

function viaDraft(
  path: string,
  content: string | Uint8Array,
  mode: number,
  publish: (draft: string) => void,
): void {
  const draft = `${path}.${randomUUID()}.tmp`;

  try {
    fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });

    try {
      fs.writeFileSync(draft, content, { mode, flush: true });
      publish(draft);
    } finally {
      fs.rmSync(draft, { force: true });
    }

    syncFolder(dirname(path));
  } catch (cause) {
    throw new SetupError('file', `Cannot write ${path}: ${reasonOf(cause)}.`, { cause });
  }
}

/** A new name is only on disk once its folder is. Windows cannot sync a folder. */
function syncFolder(folder: string): void {
  if (process.platform === 'win32') return;

  const descriptor = fs.openSync(folder, 'r');

  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
