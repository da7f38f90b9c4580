import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openAuthority } from '#platform/tls/authority.ts';
import { KeyBatchError, keyBatchBytesToSign } from '#protocol/index.ts';
import { days } from '#protocol/lib/time.ts';
import { keysOf } from '../../../test/support/federation.ts';
import {
  hasOpenSsl,
  openSslIdentity,
  openSslSignature,
  openssl,
} from '../../../test/support/openssl.ts';
import { scratchFolder } from '../../../test/support/storage.ts';
import { openSigner, signBatch, signerOfBatch } from './signatures.ts';

const keys = keysOf('DE', 3);
const content = keyBatchBytesToSign(keys);
const altered = keys.with(1, { ...keys[1], transmissionRiskLevel: 7 });

const check = (signed, signature, more) =>
  signerOfBatch(signed, signature, { country: 'DE', at: new Date(), ...more });

async function ownSigning() {
  return (await (await openAuthority(scratchFolder())).issueCountry('DE')).signing;
}

describe.skipIf(!hasOpenSsl).each(['P-256', 'P-384', 'RSA-3072'])('OpenSSL with %s', (kind) => {
  test('accepts our signature, for those keys only', async () => {
    const identity = openSslIdentity('/C=DE/CN=Signer', kind);
    const signature = Buffer.from(await signBatch(keys, openSigner(identity)), 'base64');

    const verify = (signed) => {
      const file = join(identity.folder, 'content');
      writeFileSync(file, keyBatchBytesToSign(signed));

      const args = ['-binary', '-inform', 'DER', '-content', file, '-CAfile', identity.certFile];
      return openssl(['cms', '-verify', ...args], signature);
    };

    expect(verify(keys.toReversed())).toEqual(Buffer.from(content));
    expect(() => verify(altered)).toThrow(/verification failure/i);
    expect(openssl(['cms', '-cmsout', '-inform', 'DER', '-outform', 'DER'], signature)).toEqual(
      signature,
    );
  });

  test('makes signatures that we accept, for those keys only', async () => {
    const identity = openSslIdentity('/C=DE/CN=Signer', kind);
    const bystander = openSslIdentity('/C=DE/CN=A');

    const ways = [
      [],
      ['-noattr'],
      ['-keyid', '-certfile', bystander.certFile],
      ['-md', 'sha384', '-certfile', bystander.certFile],
      ['-md', 'sha512', '-noattr'],
      ['-stream', '-nodetach'],
      ...(kind.startsWith('RSA') ? [['-keyopt', 'rsa_padding_mode:pss']] : []),
    ];

    for (const way of ways) {
      const signature = openSslSignature(content, identity, way);
      const isBer = Buffer.from(signature, 'base64')[1] === 0x80;

      expect(isBer).toBe(way.includes('-stream'));
      expect((await check(keys, signature)).toString(), `${way}`).toBe(identity.cert);
      await expect(check(altered, signature), `${way}`).rejects.toThrow('does not match');
    }
  });
});

test.skipIf(!hasOpenSsl)(
  'a weak hash, a missing certificate or two countries are refused',
  async () => {
    const identity = openSslIdentity('/C=DE/CN=Signer');
    const signed = (signer, way) => check(keys, openSslSignature(content, signer, way));

    await expect(signed(identity, ['-md', 'sha1'])).rejects.toThrow('must use SHA-256');
    await expect(signed(identity, ['-nocerts'])).rejects.toThrow("its signer's certificate");
    await expect(signed(openSslIdentity('/C=DE/C=FR/CN=Both'))).rejects.toThrow(
      "not the uploader's",
    );
  },
);

test('a signature holds for its country, its origin and its time', async () => {
  const signer = openSigner(await ownSigning());
  const signature = await signBatch(keys, signer);
  const foreign = [...keys, ...keysOf('FR')];

  await expect(check(keys, signature)).resolves.toBeDefined();
  await expect(check(keys, signature, { country: 'FR' })).rejects.toThrow("not the uploader's");
  await expect(check(foreign, await signBatch(foreign, signer))).rejects.toThrow('foreign origin');

  for (const at of [
    new Date(Date.now() - days(2)),
    new Date(Date.now() + days(800)),
    new Date(''),
  ]) {
    await expect(check(keys, signature, { at })).rejects.toThrow('outside its validity');
  }
});

test('no damage to a signature makes it cover other keys, or fail in another way', async () => {
  const whole = Buffer.from(await signBatch(keys, openSigner(await ownSigning())), 'base64');

  const property = fc.asyncProperty(fc.nat(), fc.nat(255), fc.boolean(), async (at, byte, cut) => {
    const place = at % whole.length;
    const damaged = Buffer.from(cut ? whole.subarray(0, place) : whole.with(place, byte));

    await expect(check(altered, damaged.toString('base64'))).rejects.toBeInstanceOf(KeyBatchError);
  });

  await fc.assert(property, { seed: 6, numRuns: 400 });
});

test('a signing key that cannot work is named at once', async () => {
  const [one, other] = [await ownSigning(), await ownSigning()];

  expect(() => openSigner({ ...one, key: other.key })).toThrow('does not belong');
  expect(() => openSigner({ ...one, key: 'x' })).toThrow('no PEM key');
  expect(() => openSigner({ ...one, cert: 'x' })).toThrow('certificate cannot be read');
});
