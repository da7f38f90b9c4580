import type { X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openSigner, type Signer } from '../../../client/federation/signatures.ts';
import { SetupError } from '../../../platform/errors.ts';
import { createFileOnce, readTextFile } from '../../../platform/files.ts';
import { createSigningRoot, type Identity } from '../../../platform/tls/authority.ts';
import { readCertificateFile } from '../../../platform/tls/certificate-files.ts';
import { randomHex } from '../../../protocol/lib/random.ts';
import type { Gateway } from '../context.ts';

type Place = Pick<Gateway, 'dataFolder' | 'settings'>;

export function createAnchor(): Promise<Identity> {
  return createSigningRoot(`Befund trust anchor ${randomHex(8)}`);
}

/** The anchor is a file and never a row: whoever can write to the database must not choose it. */
export function openAnchor(place: Place): () => X509Certificate | undefined {
  const read = (file: string): X509Certificate => readCertificateFile(file, 'the trust anchor');
  let anchor = place.settings.anchor ? read(place.settings.anchor) : undefined;

  return () => {
    // A command may make the local one while the server runs.
    if (!anchor && existsSync(localFile(place))) anchor = read(localFile(place));

    return anchor;
  };
}

/** The anchor of a gateway that keeps its key at hand, made at its first use. */
export async function localAnchor(place: Place): Promise<Signer> {
  if (place.settings.anchor) {
    throw new SetupError(
      'anchor-offline',
      'The trust anchor\'s key is kept elsewhere. Run "befund gateway sign" there, ' +
        'and "befund gateway import" here.',
    );
  }

  const file = localFile(place);

  if (!existsSync(file)) {
    const { cert, key } = await createAnchor();
    createFileOnce(file, cert + key);
  }

  const pem = readTextFile(file, "the trust anchor's key");
  return openSigner({ cert: pem, key: pem }, "trust anchor's");
}

function localFile({ dataFolder }: Place): string {
  return join(dataFolder, 'keys', 'gateway-anchor.pem');
}
