import { existsSync } from 'node:fs';
import { SetupError } from '#platform/base/errors.ts';
import { readSmallFile, readTextFile } from '#platform/base/files.ts';
import { PREFIX } from '#protocol/certificates/wrapping.ts';

/** Above a phone's largest photos. */
const MAX_FILE_MIB = 25;
const MAX_INPUT_BYTES = 1024 * 1024;

/** How PNG and JPEG files start, read as Latin-1. */
const PICTURE = /^(\x89PNG|\xff\xd8\xff)/;

/** GIF, WebP, TIFF and HEIC. */
const OTHER_PICTURE = /^(GIF8|RIFF|II\*|MM.\*|....ftyp)/s;

/** The certificates in an argument: a code's text, a file with texts, a picture, a PDF, or `-`. */
export async function certificatesIn(source: string): Promise<string[]> {
  if (/^\s*HC\d:/.test(source) && !existsSync(source)) return [source.trim()];

  const codes = source === '-' ? linesOf(await standardInput()) : await codesInFile(source);
  const certificates = codes.map((code) => code.trim()).filter((code) => code.startsWith(PREFIX));

  if (certificates.length === 0) {
    const place = source === '-' ? 'The input' : source;
    throw new SetupError('no-certificate', `${place} holds no code that starts with ${PREFIX}`);
  }

  return [...new Set(certificates)];
}

async function codesInFile(path: string): Promise<string[]> {
  const bytes = readSmallFile(path, 'the file', MAX_FILE_MIB);

  // By content, since files from mail and chat apps often lose their ending.
  const start = bytes.toString('latin1', 0, 1024);

  if (start.includes('%PDF-')) return (await import('./pdf.ts')).codesInPdf(bytes, path);
  if (PICTURE.test(start)) return (await import('./pictures.ts')).codesInPicture(bytes, path);

  if (OTHER_PICTURE.test(start)) {
    throw new SetupError('file', `Cannot read the picture ${path}: save it as PNG or JPEG.`);
  }

  return linesOf(readTextFile(path, 'the file'));
}

async function standardInput(): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;

  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > MAX_INPUT_BYTES) throw new SetupError('input', 'The input is larger than 1 MiB.');

    chunks.push(chunk);
  }

  return Buffer.concat(chunks).toString();
}

function linesOf(text: string): string[] {
  return text.split(/[\r\n]+/);
}
