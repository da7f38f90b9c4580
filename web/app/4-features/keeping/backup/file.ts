/** The envelope of a backup. `docs/app-storage.md` gives its layout, which no release may change. */

import { equalBytes } from '@noble/ciphers/utils.js';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { BefundError } from '#protocol/lib/errors.ts';

export const MAX_MEGABYTES = 20;
export const PASSPHRASE = { shortest: 10, longest: 256 };

const MAGIC = utf8ToBytes('BEFUND-APP');
const VERSION = 1;
const ROUNDS = 600_000;
const MOST_ROUNDS = 10_000_000;

/** Where each part of the header begins. */
const AT = { version: 10, rounds: 11, salt: 15, iv: 31, end: 43 };
const CHECKSUM_BYTES = 32;

/** The size of the file tells only roughly how much it holds. */
const PADDED_TO = 4096;

type Bytes = Uint8Array<ArrayBuffer>;

export type BackupFault =
  /** The file is no backup of the app. */
  | 'foreign'
  | 'damaged'
  | 'passphrase'
  /** A later release made it. */
  | 'newer'
  | 'too-large'
  /** It holds training results, and this installation's are real. */
  | 'training'
  /** The wallet has no room for its certificates. */
  | 'full';

export class BackupError extends BefundError<BackupFault> {
  constructor(code: BackupFault, options?: ErrorOptions) {
    super(code, `The backup cannot be used: ${code}.`, options);
  }
}

export interface SealedBackup {
  header: Bytes;
  data: Bytes;
}

export async function sealBackup(contents: unknown, passphrase: string): Promise<Bytes> {
  const header = crypto.getRandomValues(new Uint8Array(AT.end));
  header.set([...MAGIC, VERSION]);
  new DataView(header.buffer).setUint32(AT.rounds, ROUNDS);

  const json = utf8ToBytes(JSON.stringify(contents));
  const plain = new Uint8Array(Math.ceil(json.length / PADDED_TO) * PADDED_TO).fill(0x20);
  plain.set(json);

  const key = await keyFor(header, passphrase);
  const data = await crypto.subtle.encrypt(cipherFor(header), key, plain);
  const body = concatBytes(header, new Uint8Array(data));
  const file = concatBytes(body, await checksumOf(body));

  refuseLarge(file.length);
  return file;
}

/** Checks all that needs no passphrase, so that damage is never taken for a wrong one. */
export async function readBackup(file: Blob): Promise<SealedBackup> {
  const start = new Uint8Array(await file.slice(0, AT.rounds).arrayBuffer());
  if (!equalBytes(start.subarray(0, AT.version), MAGIC)) throw new BackupError('foreign');

  refuseLarge(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const body = bytes.slice(0, -CHECKSUM_BYTES);
  const isWhole = equalBytes(bytes.subarray(-CHECKSUM_BYTES), await checksumOf(body));
  if (!isWhole || body.length < AT.end) throw new BackupError('damaged');

  const header = body.slice(0, AT.end);
  if (header[AT.version] !== VERSION) throw new BackupError('newer');
  if (roundsIn(header) === 0 || roundsIn(header) > MOST_ROUNDS) throw new BackupError('damaged');

  return { header, data: body.slice(AT.end) };
}

/** Gives the JSON text inside. */
export async function openBackup(
  { header, data }: SealedBackup,
  passphrase: string,
): Promise<string> {
  try {
    const key = await keyFor(header, passphrase);

    return new TextDecoder().decode(await crypto.subtle.decrypt(cipherFor(header), key, data));
  } catch (cause) {
    throw new BackupError('passphrase', { cause });
  }
}

async function keyFor(header: Bytes, passphrase: string): Promise<CryptoKey> {
  // Keyboards differ in how they compose an umlaut, and some add a space after a word.
  const typed = new TextEncoder().encode(passphrase.normalize('NFKC').trim());
  const salt = header.slice(AT.salt, AT.iv);

  return crypto.subtle.deriveKey(
    { name: 'PBKDF2', hash: 'SHA-256', salt, iterations: roundsIn(header) },
    await crypto.subtle.importKey('raw', typed, 'PBKDF2', false, ['deriveKey']),
    { name: 'AES-GCM', length: 256 },
    false,
    ['encrypt', 'decrypt'],
  );
}

function cipherFor(header: Bytes): AesGcmParams {
  return { name: 'AES-GCM', iv: header.slice(AT.iv), additionalData: header };
}

function roundsIn(header: Bytes): number {
  return new DataView(header.buffer).getUint32(AT.rounds);
}

async function checksumOf(body: Bytes): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', body));
}

function refuseLarge(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 1_000_000) throw new BackupError('too-large');
}
