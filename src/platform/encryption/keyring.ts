import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  type KeyObject,
  randomBytes,
} from 'node:crypto';
import { drawBytes } from '#protocol/lib/random.ts';
import { SetupError } from '../base/errors.ts';

/** A sealed value is: format (1 byte), key id (2), nonce (12), AES-256-GCM ciphertext, tag (16). */
const FORMAT = 1;
const NONCE_START = 3;
const HEADER_BYTES = 15;
const TAG_BYTES = 16;

const DEFAULT_BLOCK_BYTES = 64;

const LOOKUP = 'lookup';
const ENTRY = /^(lookup|[1-9]\d{0,3})=([A-Za-z0-9_-]{43})$/;

/** Bytes from `sealJson`, which remember the type that went in. */
export type Sealed<Value> = Buffer & { readonly __value?: Value };

/**
 * One service's keys. `context` names the place where a value is stored, such as its table and
 * row: a sealed value that is copied to another place does not open.
 */
export interface Keyring {
  seal(context: string, plain: Uint8Array): Buffer;
  open(context: string, sealed: Buffer): Buffer;

  /** Fills the JSON up to a multiple of `blockBytes`, so that its length says little about it. */
  sealJson<Value>(context: string, value: Value, blockBytes?: number): Sealed<Value>;
  openJson<Value>(context: string, sealed: Sealed<Value>): Value;

  /** A keyed hash to find a row by. Without the key, nobody can test a guess against it. */
  lookup(context: string, value: string): Buffer;

  /** By key id, a value that identifies the key and gives nothing away. */
  fingerprints(): Map<string, string>;
}

export function generateKeys(): string {
  return `${generateKey(LOOKUP)},${generateKey(1)}`;
}

export function generateKey(id: number | typeof LOOKUP): string {
  return `${id}=${randomBytes(32).toString('base64url')}`;
}

/** The numbers among the ids of keys, the highest last. */
export function numbersOf(ids: Iterable<string>): number[] {
  return [...ids]
    .filter((id) => id !== LOOKUP)
    .map(Number)
    .sort((a, b) => a - b);
}

/** How every value starts that this key has sealed. */
export function prefixOf(id: number): Buffer {
  return Buffer.from([FORMAT, id >> 8, id & 0xff]);
}

export function entriesOf(text: string): string[] {
  return text.trim().split(/[\s,]+/);
}

/** Reads `lookup=KEY,1=KEY,2=KEY…`. All of them open. By default the highest number seals. */
export function parseKeyring(text: string, sealingId?: number): Keyring {
  const keys = parseEntries(text);
  const newestId = sealingId ?? Math.max(...numbersOf(keys.keys()));
  const lookupKey = keys.get(LOOKUP);
  const newestKey = keys.get(String(newestId));

  if (!lookupKey || !newestKey) throw malformed();

  const prefix = prefixOf(newestId);

  const seal: Keyring['seal'] = (context, plain) => {
    const nonce = drawBytes(HEADER_BYTES - NONCE_START);
    const cipher = createCipheriv('aes-256-gcm', newestKey, nonce);
    cipher.setAAD(Buffer.from(context));

    return Buffer.concat([
      prefix,
      nonce,
      cipher.update(plain),
      cipher.final(),
      cipher.getAuthTag(),
    ]);
  };

  const open: Keyring['open'] = (context, sealed) => {
    const key = sealed[0] === FORMAT ? keys.get(String(sealed.readUInt16BE(1))) : undefined;
    if (!key) throw new Error('A stored value was sealed with an unknown key or format.');

    const nonce = sealed.subarray(NONCE_START, HEADER_BYTES);
    const decipher = createDecipheriv('aes-256-gcm', key, nonce, { authTagLength: TAG_BYTES });
    decipher.setAAD(Buffer.from(context));
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));

    const plain = decipher.update(sealed.subarray(HEADER_BYTES, -TAG_BYTES));
    decipher.final();
    return plain;
  };

  return {
    seal,
    open,
    sealJson: (context, value, blockBytes = DEFAULT_BLOCK_BYTES) =>
      seal(context, padded(JSON.stringify(value), blockBytes)),
    openJson: (context, sealed) => JSON.parse(open(context, sealed).toString()),
    lookup: (context, value) => mac(lookupKey, `${context}\0${value}`),
    fingerprints: () =>
      new Map([...keys].map(([id, key]) => [id, mac(key, 'fingerprint').toString('hex', 0, 16)])),
  };
}

function parseEntries(text: string): Map<string, KeyObject> {
  const keys = new Map<string, KeyObject>();

  for (const entry of entriesOf(text)) {
    const [, id, key] = ENTRY.exec(entry) ?? [];
    if (!id || !key || keys.has(id)) throw malformed();

    keys.set(id, createSecretKey(key, 'base64url'));
  }

  return keys;
}

function malformed(): SetupError {
  return new SetupError(
    'malformed-keys',
    'its keys are not of the form lookup=KEY,1=KEY that "befund keys new" prints',
  );
}

/** By way of text, which halves the cost: a digest as bytes gets memory of its own. */
function mac(key: KeyObject, text: string): Buffer {
  return Buffer.from(createHmac('sha256', key).update(text).digest('binary'), 'binary');
}

function padded(json: string, blockBytes: number): Buffer {
  const size = Math.ceil(Buffer.byteLength(json) / blockBytes) * blockBytes;
  const bytes = Buffer.alloc(size, ' ');
  bytes.write(json);

  return bytes;
}
