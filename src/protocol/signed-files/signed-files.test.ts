import { generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { SignedFileError } from './errors.ts';
import { readSignedFile } from './read.ts';
import { toRawSignature } from './signature.ts';
import { writeSignedFile } from './write.ts';

function newSigner() {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });

  return {
    keyId: 'test',
    keyVersion: 'v1',
    sign: async (payload) => sign('sha256', payload, privateKey),
    publicKeys: [publicKey.export({ format: 'pem', type: 'spki' })],
  };
}

const [signer, stranger] = [newSigner(), newSigner()];

test.each([0, 1, 128 * 1024, 300_001])('a payload of %i bytes comes back', async (size) => {
  const payload = randomBytes(size);
  const zip = await writeSignedFile(payload, [stranger, signer]);

  expect(payload.equals(await readSignedFile(zip, signer))).toBe(true);
});

test('each fault has its code', async () => {
  const zip = await writeSignedFile(new Uint8Array(1000), [signer]);
  const entries = unzipSync(zip);
  const codeOf = (bytes, options = signer) =>
    readSignedFile(bytes, options).catch(({ code }) => code);

  expect(await codeOf(zip, stranger)).toBe('signature');
  expect(await codeOf(zip, { publicKeys: [] })).toBe('signature');
  expect(await codeOf(zipSync({ ...entries, 'export.bin': new Uint8Array(999) }))).toBe(
    'signature',
  );
  expect(await codeOf(zip, { ...signer, maxBytes: 999 })).toBe('too-large');
  expect(await codeOf(zip, { publicKeys: ['no key'] })).toBe('damaged');
  expect(await codeOf(zip.subarray(0, 100))).toBe('damaged');
  expect(await codeOf(zipSync({ 'export.bin': entries['export.bin'] }))).toBe('damaged');
});

test('a changed byte gives the same payload or a refusal, and nothing else', async () => {
  const payload = new TextEncoder().encode('the payload '.repeat(10));
  const zip = await writeSignedFile(payload, [signer]);

  await fc.assert(
    fc.asyncProperty(fc.nat(zip.length - 1), fc.nat(255), async (place, byte) => {
      const read = await readSignedFile(zip.with(place, byte), signer).catch((error) => error);

      expect(read instanceof SignedFileError ? payload : read).toEqual(payload);
    }),
    { seed: 13, numRuns: 400 },
  );
});

test('a signature whose numbers are short or start with a high bit is read right', () => {
  const der = Buffer.from(`3026020105022100${'f'.repeat(64)}`, 'hex');

  expect(Buffer.from(toRawSignature(der)).toString('hex')).toBe(
    '5'.padStart(64, '0') + 'f'.repeat(64),
  );
  expect(toRawSignature(der.subarray(0, -1))).toBeUndefined();
  expect(toRawSignature(Buffer.from(`3026020105022101${'f'.repeat(64)}`, 'hex'))).toBeUndefined();
});
