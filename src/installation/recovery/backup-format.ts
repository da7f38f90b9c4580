/**
 * A backup is the line `befund backup 1`, then frames. A frame is a length (4 bytes, big-endian),
 * that much CBOR, and the SHA-256 of every byte of the file before the hash itself. So no frame is
 * used before it and all earlier ones have been checked.
 */
import { createHash } from 'node:crypto';
import { decode, encode } from 'cborg';
import { z } from 'zod';
import { SetupError } from '#platform/base/errors.ts';
import { SERVICE_NAMES } from '../configuration/settings.ts';

const FIRST_LINE = 'befund backup 1\n';
const ANY_VERSION = 'befund backup ';
const LENGTH_BYTES = 4;
const HASH_BYTES = 32;

/** Frames hold about 4 MiB, or one row that is larger. */
const MAX_FRAME_BYTES = 256 * 1024 * 1024;

const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const service = z.enum(SERVICE_NAMES);

const frameSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('start'),
    version: z.string(),
    createdAt: z.number(),
    services: z.array(service),

    /** The secret files that the data folder had, whether or not they follow. */
    secrets: z.array(z.string()),
  }),
  z.object({ kind: z.literal('file'), path: z.string(), content: bytes }),
  z.object({ kind: z.literal('database'), service, levels: z.record(z.string(), z.int().min(0)) }),
  z.object({ kind: z.literal('table'), name: z.string(), columns: z.array(z.string()) }),
  z.object({ kind: z.literal('rows'), rows: z.custom<unknown[][]>(Array.isArray) }),
  z.object({ kind: z.literal('end') }),
]);

export type Frame = z.output<typeof frameSchema>;

export async function* writeFrames(
  frames: AsyncIterable<Frame> | Iterable<Frame>,
): AsyncGenerator<Buffer> {
  const hash = createHash('sha256').update(FIRST_LINE);
  yield Buffer.from(FIRST_LINE);

  for await (const frame of frames) {
    const body = encode(frame);
    if (body.length > MAX_FRAME_BYTES) throw new SetupError('backup', 'A row is too large.');

    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32BE(body.length);

    const check = hash.update(length).update(body).copy().digest();
    hash.update(check);
    yield Buffer.concat([length, body, check]);
  }
}

/** Gives the `end` frame only once it is sure that nothing follows. */
export async function* readFrames(source: AsyncIterable<Buffer>): AsyncGenerator<Frame> {
  const read = readerOf(source);
  const hash = createHash('sha256').update(FIRST_LINE);

  async function take(count: number): Promise<Buffer> {
    const taken = await read(count);
    if (taken.length < count) throw damaged('it ends too early');

    return taken;
  }

  checkFirstLine((await read(FIRST_LINE.length)).toString('latin1'));

  for (;;) {
    const length = await take(LENGTH_BYTES);
    if (length.readUInt32BE() > MAX_FRAME_BYTES) throw damaged('a part has an impossible length');

    const body = await take(length.readUInt32BE());
    const check = await take(HASH_BYTES);
    if (!hash.update(length).update(body).copy().digest().equals(check)) {
      throw damaged('a checksum does not match');
    }

    hash.update(check);
    const frame = parseFrame(body);
    if (frame.kind === 'end' && (await read(1)).length > 0)
      throw damaged('it goes on past its end');

    yield frame;
    if (frame.kind === 'end') return;
  }
}

export function damaged(reason: string): SetupError {
  return new SetupError('damaged-backup', `the backup is damaged: ${reason}`);
}

function newer(): SetupError {
  return new SetupError('newer-backup', 'a newer version of Befund wrote it; install that');
}

function checkFirstLine(line: string): void {
  if (line === FIRST_LINE) return;

  throw line.startsWith(ANY_VERSION) && /\d/.test(line)
    ? newer()
    : new SetupError('no-backup', 'this is not a file that "befund backup" wrote');
}

/** Its checksum was right, so a frame that makes no sense was written that way. */
function parseFrame(body: Buffer): Frame {
  try {
    return frameSchema.parse(decode(body));
  } catch {
    throw newer();
  }
}

/** Reads so many bytes, or fewer at the end. */
function readerOf(source: AsyncIterable<Buffer>): (count: number) => Promise<Buffer> {
  const chunks = source[Symbol.asyncIterator]();
  let rest: Buffer = Buffer.alloc(0);

  return async (count) => {
    const parts = [rest];

    for (let size = rest.length; size < count; ) {
      const { done, value } = await chunks.next();
      if (done) break;

      parts.push(value);
      size += value.length;
    }

    const all = parts.length > 1 ? Buffer.concat(parts) : rest;
    rest = all.subarray(count);
    return all.subarray(0, count);
  };
}
