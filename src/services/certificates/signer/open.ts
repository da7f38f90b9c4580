import { join } from 'node:path';
import { SetupError } from '#platform/base/errors.ts';
import { openDocumentSigner } from '#platform/document-signer.ts';
import type { ServiceOptions } from '#platform/service.ts';
import { es256Message } from '#protocol/certificates/cose.ts';
import { readSignerCertificate } from '#protocol/certificates/signer-certificate.ts';
import { toBase64 } from '#protocol/lib/base64.ts';
import type { CertificatesSettings } from '../ground/settings.ts';
import { type Signer, SigningError } from '../ground/signer.ts';
import { outsideSigner } from './outside.ts';

type Options = ServiceOptions<CertificatesSettings>;

export async function openSigner(options: Options, use: { training: boolean }): Promise<Signer> {
  const signer = outsideSigner(options.settings) ?? (await builtInSigner(options, use.training));
  const certificate = readSignerCertificate(signer.certificate);

  if (certificate?.types.join() !== 'test') {
    throw new SetupError(
      'signer',
      "The signer's certificate must be marked for test certificates only (extended key usage " +
        '1.3.6.1.4.1.1847.2021.1.1), or any centre could have a vaccination certificate signed.',
    );
  }

  return {
    certificate: signer.certificate,

    async sign(digest, ids) {
      if (options.clock.now() <= certificate.notAfter) return signer.sign(digest, ids);

      throw new SigningError('SIGNING_SERVER_ERROR', "The signer's certificate has expired.");
    },
  };
}

async function builtInSigner(
  { dataFolder, settings, clock }: Options,
  training: boolean,
): Promise<Signer> {
  const { certificate, kid, signDigest } = await openDocumentSigner({
    file: join(dataFolder, 'keys', 'certificate-signer.pem'),
    name: 'Befund test certificate signer',
    country: settings.country,
    types: ['test'],
    training,
    clock,
  });

  return {
    certificate,

    async sign(digest) {
      const payload = Buffer.from(toBase64(digest));

      return es256Message({ kid, payload, signature: await signDigest(digest) });
    },
  };
}
