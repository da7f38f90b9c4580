import { createDecipheriv, createHash, pbkdf2Sync } from 'node:crypto';
import { expect, test } from 'vitest';
import { openBackup, readBackup, sealBackup } from './file.ts';

const PASSPHRASE = 'grüne Äpfel im März';
const CONTENTS = { name: 'Erika' };
const FILE = Buffer.from(await sealBackup(CONTENTS, PASSPHRASE));

const open = async (bytes, passphrase = PASSPHRASE) =>
  JSON.parse(await openBackup(await readBackup(new Blob([bytes])), passphrase));

const withChecksum = (body) => Buffer.concat([body, createHash('sha256').update(body).digest()]);
const flipped = (bytes, at) => bytes.map((byte, index) => (index === at ? byte ^ 0x40 : byte));

test('another program opens a backup by the documented layout', () => {
  const header = FILE.subarray(0, 43);
  const key = pbkdf2Sync(PASSPHRASE, header.subarray(15, 31), 600_000, 32, 'sha256');
  const cipher = createDecipheriv('aes-256-gcm', key, header.subarray(31));
  cipher.setAAD(header).setAuthTag(FILE.subarray(-48, -32));
  const plain = Buffer.concat([cipher.update(FILE.subarray(43, -48)), cipher.final()]);

  expect(header.toString('latin1', 0, 11)).toBe('BEFUND-APP\x01');
  expect(header.readUInt32BE(11)).toBe(600_000);
  expect([plain.length, JSON.parse(plain)]).toEqual([4096, CONTENTS]);
  expect(withChecksum(FILE.subarray(0, -32))).toEqual(FILE);
});

test('the passphrase fits however a keyboard composes it, and no other does', async () => {
  expect(await open(FILE, `${PASSPHRASE.normalize('NFD')} `)).toEqual(CONTENTS);
  await expect(open(FILE, PASSPHRASE.toLowerCase())).rejects.toMatchObject({ code: 'passphrase' });
});

test.each([
  ['empty', 'foreign', Buffer.alloc(0)],
  ['a PDF', 'foreign', Buffer.from('%PDF-1.7 and so on')],
  ['cut off in its header', 'damaged', FILE.subarray(0, 20)],
  ['cut off at its end', 'damaged', FILE.subarray(0, -1)],
  ['changed in its version', 'damaged', flipped(FILE, 10)],
  ['changed in its salt', 'damaged', flipped(FILE, 20)],
  ['changed in its data', 'damaged', flipped(FILE, 2000)],
  ['made to take hours', 'damaged', withChecksum(flipped(FILE.subarray(0, -32), 11))],
  ['of a later version', 'newer', withChecksum(flipped(FILE.subarray(0, -32), 10))],
  ['over the limit', 'too-large', Buffer.concat([FILE, Buffer.alloc(20_000_000)])],
])('a file that is %s is refused as "%s"', async (_, code, bytes) => {
  await expect(open(bytes)).rejects.toMatchObject({ code });
});
