import { X509Certificate } from 'node:crypto';
import { p256 } from '@noble/curves/nist.js';
import { type Answer, type Call, createConnection } from '#client/wire/connection.ts';
import { reasonOf, SetupError } from '#platform/base/errors.ts';
import { readTextFile } from '#platform/base/files.ts';
import { decodeCose, es256Message } from '#protocol/certificates/cose.ts';
import { CERTIFICATE_ROUTES } from '#protocol/certificates/routes.ts';
import { kidOf } from '#protocol/certificates/signer-certificate.ts';
import type { Cose } from '#protocol/certificates/types.ts';
import { toBase64 } from '#protocol/lib/base64.ts';
import { seconds } from '#protocol/lib/time.ts';
import type { CertificatesSettings } from '../ground/settings.ts';
import { type Signer, SigningError } from '../ground/signer.ts';

/** Two attempts fit into the 30 seconds that a centre waits. */
const TIMEOUT = seconds(10);

/** The uncompressed point that ends the SubjectPublicKeyInfo of a P-256 key. */
const POINT_BYTES = 65;

/** Another operator's signer, if the settings name one. */
export function outsideSigner(settings: CertificatesSettings): Signer | undefined {
  const { signerUrl: url, signerCertificate, signerClient, signerCa, signerToken } = settings;
  if (!url || !signerCertificate || !signerClient) return undefined;

  const certificate = readCertificate(signerCertificate);
  const identity = readTextFile(signerClient, 'the client certificate for the signer');
  const ca = signerCa && readTextFile(signerCa, "the signer's authority");
  const options = { url, cert: identity, key: identity, ca, timeout: TIMEOUT };

  // Shows a fault of the credentials at start.
  createConnection(options).close();

  async function attempt(call: Call, digest: Uint8Array): Promise<Cose> {
    const connection = createConnection(options);

    try {
      return readAnswer(await connection.send(call), digest, certificate);
    } catch (cause) {
      if (cause instanceof SigningError) throw cause;

      throw new SigningError('SIGNING_SERVER_ERROR', reasonOf(cause), { cause });
    } finally {
      connection.close();
    }
  }

  return {
    certificate: new Uint8Array(certificate.raw),

    sign(digest, { locationId, transactionId }) {
      const headers = {
        'content-type': 'text/plain',
        accept: 'application/cbor',
        'x-location-id': locationId,
        'x-transaction-id': transactionId,
        ...(signerToken && { authorization: `Bearer ${signerToken}` }),
      };
      const call: Call = {
        method: 'POST',
        path: CERTIFICATE_ROUTES.signHash,
        headers,
        body: toBase64(digest),
      };

      return attempt(call, digest).catch(() => attempt(call, digest));
    },
  };
}

/** A signature that no wallet would accept fails here, where the centre can still try again. */
function readAnswer({ status, body }: Answer, digest: Uint8Array, signer: X509Certificate): Cose {
  if (status < 200 || status >= 300) {
    const code = status >= 400 && status < 500 ? 'SIGNING_CLIENT_ERROR' : 'SIGNING_SERVER_ERROR';
    throw new SigningError(code, `The signer answered ${status}.`);
  }

  const { payload, signature } = decodeCose(body);
  const point = signer.publicKey.export({ type: 'spki', format: 'der' }).subarray(-POINT_BYTES);

  if (!p256.verify(signature, digest, point, { prehash: false, lowS: false })) {
    throw new Error('The signature does not fit certificates.signerCertificate.');
  }

  return es256Message({ kid: kidOf(signer.raw), payload, signature });
}

function readCertificate(file: string): X509Certificate {
  const pem = readTextFile(file, "the signer's certificate");

  try {
    const certificate = new X509Certificate(pem);
    if (certificate.publicKey.asymmetricKeyDetails?.namedCurve === 'prime256v1') return certificate;

    throw new Error('its key is not on the curve P-256');
  } catch (cause) {
    const message = `${file} is no usable signer certificate (${reasonOf(cause)}).`;
    throw new SetupError('signer', message, { cause });
  }
}
