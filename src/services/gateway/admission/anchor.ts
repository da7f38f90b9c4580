import type { X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openSigner, type Signer } from '#client/federation/signatures.ts';
import { SetupError } from '#platform/base/errors.ts';
import { createFileOnce, readTextFile } from '#platform/base/files.ts';
import { createSigningRoot, type Identity } from '#platform/tls/authority.ts';
import { readCertificateFile } from '#platform/tls/certificate-files.ts';
import { randomHex } from '#protocol/lib/random.ts';
import type { Gateway } from '../ground/context.ts';

type Place = Pick<Gateway, 'dataFolder' | 'settings'>;

export function createAnchor(): Promise<Identity> {
  return createSigningRoot(`Befund trust anchor ${randomHex(8)}`);
}

/**
 * The anchor is a file and never a row: whoever can write to the database must not choose it. A
 * local one is made at the first start, so that a replica's copy of the keys has it.
 */
export async function openAnchor(place: Place): Promise<X509Certificate> {
  const file = place.settings.anchor ?? localFile(place);

  if (!place.settings.anchor && !existsSync(file)) {
    const { cert, key } = await createAnchor();
    createFileOnce(file, cert + key);
  }

  return readCertificateFile(file, 'the trust anchor');
}

/** The anchor of a gateway that keeps its key at hand. */
export function localAnchor(place: Place): Signer {
  if (place.settings.anchor) {
    throw new SetupError(
      'anchor-offline',
      'The trust anchor\'s key is kept elsewhere. Run "befund gateway sign" there, ' +
        'and "befund gateway import" here.',
    );
  }

  const pem = readTextFile(localFile(place), "the trust anchor's key");
  return openSigner({ cert: pem, key: pem }, "trust anchor's");
}

function localFile({ dataFolder }: Place): string {
  return join(dataFolder, 'keys', 'gateway-anchor.pem');
}
