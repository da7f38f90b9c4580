import { Unzip, UnzipInflate } from 'fflate';
import { MAX_UNPACKED_BYTES } from './limits.ts';
import { pastLimit, Unreadable } from './remarks.ts';

/** Deflate expands at most a thousandfold, so a bomb is noticed within 8 MB of the limit. */
const STEP = 8 * 1024;
const MAX_PARTS = 2000;

/** The XML parts of a workbook, by path. Counts what comes out, as stated sizes can lie. */
export function unpack(archive: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let unpacked = 0;
  let seen = 0;

  const unzip = new Unzip((file) => {
    if (++seen > MAX_PARTS) throw new Unreadable('damaged');
    if (!/^xl\/.*\.(xml|rels)$/.test(file.name)) return;

    const chunks: Uint8Array[] = [];

    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;

      unpacked += chunk.length;
      if (unpacked > MAX_UNPACKED_BYTES) throw pastLimit('too-large', MAX_UNPACKED_BYTES);

      chunks.push(chunk);
      if (isLast) parts.set(file.name, Buffer.concat(chunks).toString());
    };

    file.start();
  });

  unzip.register(UnzipInflate);

  for (let start = 0; start < archive.length; start += STEP) {
    unzip.push(archive.subarray(start, start + STEP), start + STEP >= archive.length);
  }

  return parts;
}
