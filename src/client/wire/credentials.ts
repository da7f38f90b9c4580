import { createSecureContext, type SecureContext } from 'node:tls';
import { ClientError } from './errors.ts';

type Pem = string | Uint8Array;

/** A client certificate, as `cert` and `key` in PEM or as `pfx` in PKCS#12. */
export interface TlsCredentials {
  cert?: Pem;
  key?: Pem;
  pfx?: Uint8Array;

  /** Opens an encrypted `key` or `pfx`. */
  passphrase?: string;

  /** Who vouches for the server. Default: the public authorities that Node trusts. */
  ca?: Pem;
}

/** Loads the credentials at once, so that a fault shows at start and not at the first upload. */
export function secureContextOf(credentials: TlsCredentials): SecureContext {
  const { cert, key, pfx, passphrase, ca } = credentials;

  if (!pfx && !(cert && key)) {
    throw new ClientError('credentials', 'Give a certificate and its key, or a PKCS#12 file.');
  }

  if (ca && !Buffer.from(ca).includes('-----BEGIN ')) {
    throw new ClientError('credentials', "The authority's certificate is not in PEM format.");
  }

  try {
    return createSecureContext({
      cert: cert && Buffer.from(cert),
      key: key && Buffer.from(key),
      pfx: pfx && Buffer.from(pfx),
      ca: ca && Buffer.from(ca),
      passphrase: passphrase ?? '',
    });
  } catch (cause) {
    throw new ClientError('credentials', explain(cause), { cause });
  }
}

function explain(cause: unknown): string {
  const reason = cause instanceof Error ? cause.message : String(cause);

  if (/bad decrypt|mac verify|bad password|interrupted or cancelled/i.test(reason)) {
    return 'The passphrase for the client key is missing or wrong.';
  }

  if (/key values mismatch/i.test(reason)) {
    return 'The client key does not belong to the client certificate.';
  }

  if (/unsupported pkcs12/i.test(reason)) {
    return (
      'The PKCS#12 file uses an outdated cipher. ' +
      'Convert it with: openssl pkcs12 -legacy -in FILE -out client.pem'
    );
  }

  return `The client certificate or its key cannot be read (${reason}).`;
}
