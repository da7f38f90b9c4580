import { fromBase64, toBase64 } from '../lib/base64.ts';
import { CertificateError } from './types.ts';

const WRAPPING = { name: 'RSA-OAEP', hash: 'SHA-256' };

/** Each key encrypts once, so the fixed IV is safe. The signature stands in for a MAC. */
const CIPHER = { name: 'AES-CBC', length: 256, iv: new Uint8Array(16) };

/** A phone's key pair for one certificate, in Base64: SubjectPublicKeyInfo and PKCS#8. */
export interface CertificateKey {
  publicKey: string;
  privateKey: string;
}

export interface EncryptedPayload {
  ciphertext: Uint8Array;
  wrappedKey: Uint8Array;
}

/**
 * Makes the RSA key pair with which a phone asks for one certificate. Store it before you ask: the
 * certificate cannot be read without it.
 *
 * @example
 * const key = await createCertificateKey();
 * await certificates.request(registration, key);
 */
export async function createCertificateKey(): Promise<CertificateKey> {
  const parameters = { ...WRAPPING, modulusLength: 3072, publicExponent: Uint8Array.of(1, 0, 1) };
  const pair = await crypto.subtle.generateKey(parameters, true, ['wrapKey', 'unwrapKey']);

  return {
    publicKey: toBase64(new Uint8Array(await crypto.subtle.exportKey('spki', pair.publicKey))),
    privateKey: toBase64(new Uint8Array(await crypto.subtle.exportKey('pkcs8', pair.privateKey))),
  };
}

export async function encryptPayload(
  payload: Uint8Array,
  publicKey: string,
): Promise<EncryptedPayload> {
  const { subtle } = crypto;

  try {
    const phone = await subtle.importKey('spki', bytesOf(publicKey), WRAPPING, false, ['wrapKey']);
    const key = await subtle.generateKey(CIPHER, true, ['encrypt']);

    return {
      ciphertext: new Uint8Array(await subtle.encrypt(CIPHER, key, new Uint8Array(payload))),
      wrappedKey: new Uint8Array(await subtle.wrapKey('raw', key, phone, WRAPPING)),
    };
  } catch (cause) {
    throw new CertificateError('encryption', "The phone's key is no usable RSA key.", { cause });
  }
}

export async function decryptPayload(
  { ciphertext, wrappedKey }: EncryptedPayload,
  privateKey: string,
): Promise<Uint8Array> {
  const { subtle } = crypto;

  try {
    const own = await subtle.importKey('pkcs8', bytesOf(privateKey), WRAPPING, false, [
      'unwrapKey',
    ]);
    const wrapped = new Uint8Array(wrappedKey);
    const key = await subtle.unwrapKey('raw', wrapped, own, WRAPPING, CIPHER, false, ['decrypt']);

    return new Uint8Array(await subtle.decrypt(CIPHER, key, new Uint8Array(ciphertext)));
  } catch (cause) {
    const message = 'The certificate was not encrypted for this key.';
    throw new CertificateError('encryption', message, { cause });
  }
}

function bytesOf(key: string): Uint8Array<ArrayBuffer> {
  return fromBase64(key) ?? new Uint8Array(0);
}
