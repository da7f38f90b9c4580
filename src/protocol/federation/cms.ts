/** The structure of a detached CMS signature (RFC 5652). Its library is large: load this lazily. */

import * as asn1 from 'asn1js';
import * as pki from 'pkijs';
import { KeyBatchError } from './keys.ts';

export type Hash = 'sha256' | 'sha384' | 'sha512';

const DATA = '1.2.840.113549.1.7.1';
const SIGNED_DATA = '1.2.840.113549.1.7.2';
const CONTENT_TYPE = '1.2.840.113549.1.9.3';
const MESSAGE_DIGEST = '1.2.840.113549.1.9.4';
const SUBJECT_KEY_ID = '2.5.29.14';
const SHA_256 = '2.16.840.1.101.3.4.2.1';
const RSA_PSS = '1.2.840.113549.1.1.10';
const RSA_WITH_SHA_256 = '1.2.840.113549.1.1.11';
const ECDSA_WITH_SHA_256 = '1.2.840.10045.4.3.2';

/** Digest algorithms, and the signature algorithms that name one. */
const HASHES: Record<string, Hash> = {
  [SHA_256]: 'sha256',
  '2.16.840.1.101.3.4.2.2': 'sha384',
  '2.16.840.1.101.3.4.2.3': 'sha512',
  [RSA_WITH_SHA_256]: 'sha256',
  '1.2.840.113549.1.1.12': 'sha384',
  '1.2.840.113549.1.1.13': 'sha512',
  [ECDSA_WITH_SHA_256]: 'sha256',
  '1.2.840.10045.4.3.3': 'sha384',
  '1.2.840.10045.4.3.4': 'sha512',
};

/** What the first signer claims. Nothing in it is verified yet. */
export interface SignerClaim {
  certificate: Uint8Array;
  hash: Hash;
  isPss: boolean;
  signature: Uint8Array;

  /** If present, the signature covers `encoded` instead of the content. */
  attributes: { encoded: Uint8Array; contentDigest: Uint8Array } | undefined;
}

/** Reads DER and BER. */
export function readSignedData(bytes: Uint8Array): SignerClaim {
  const signedData = parse(bytes);
  const [signer] = signedData.signerInfos;
  if (!signer) throw bad('names no signer');

  const hash = HASHES[signer.digestAlgorithm.algorithmId];
  if (!hash) throw bad('must use SHA-256, SHA-384 or SHA-512');

  const certificate = signedData.certificates
    ?.filter((item) => item instanceof pki.Certificate)
    .find((item) => isNamedBy(signer.sid, item));
  if (!certificate) throw bad("does not hold its signer's certificate");

  return {
    certificate: new Uint8Array(certificate.toSchema().toBER()),
    hash,
    isPss: signer.signatureAlgorithm.algorithmId === RSA_PSS,
    signature: signer.signature.valueBlock.valueHexView,
    attributes: signer.signedAttrs && readAttributes(signer.signedAttrs),
  };
}

interface Signing {
  certificate: Uint8Array;
  scheme: 'rsa' | 'ecdsa';

  /** The content's SHA-256. */
  contentDigest: Uint8Array;

  /** Signs with SHA-256. */
  sign(bytes: Uint8Array): Uint8Array;
}

/** Writes DER. */
export function writeSignedData({ scheme, contentDigest, sign, ...signing }: Signing): Uint8Array {
  const certificate = pki.Certificate.fromBER(new Uint8Array(signing.certificate));
  const digestAlgorithm = new pki.AlgorithmIdentifier({ algorithmId: SHA_256 });

  // In the order that DER demands of a set: the shorter encoding first.
  const attributes = [
    { type: CONTENT_TYPE, values: [new asn1.ObjectIdentifier({ value: DATA })] },
    { type: MESSAGE_DIGEST, values: [new asn1.OctetString({ valueHex: contentDigest })] },
  ].map((attribute) => new pki.Attribute(attribute));
  const covered = new asn1.Set({ value: attributes.map((attribute) => attribute.toSchema()) });

  const signer = new pki.SignerInfo({
    version: 1,
    sid: new pki.IssuerAndSerialNumber({
      issuer: certificate.issuer,
      serialNumber: certificate.serialNumber,
    }),
    digestAlgorithm,
    signedAttrs: new pki.SignedAndUnsignedAttributes({ type: 0, attributes }),
    signatureAlgorithm: new pki.AlgorithmIdentifier(
      scheme === 'rsa'
        ? { algorithmId: RSA_WITH_SHA_256, algorithmParams: new asn1.Null() }
        : { algorithmId: ECDSA_WITH_SHA_256 },
    ),
    signature: new asn1.OctetString({ valueHex: sign(new Uint8Array(covered.toBER())) }),
  });

  const content = new pki.SignedData({
    version: 1,
    digestAlgorithms: [digestAlgorithm],
    encapContentInfo: new pki.EncapsulatedContentInfo({ eContentType: DATA }),
    certificates: [certificate],
    signerInfos: [signer],
  }).toSchema();

  const whole = new pki.ContentInfo({ contentType: SIGNED_DATA, content });
  return new Uint8Array(whole.toSchema().toBER());
}

/** The hash in a certificate's own signature, if that is plain RSA or ECDSA with SHA-2. */
export function hashOfCertificate(der: Uint8Array): Hash | undefined {
  return HASHES[pki.Certificate.fromBER(new Uint8Array(der)).signatureAlgorithm.algorithmId];
}

function parse(bytes: Uint8Array): pki.SignedData {
  try {
    const { contentType, content } = pki.ContentInfo.fromBER(new Uint8Array(bytes));
    if (contentType === SIGNED_DATA) return new pki.SignedData({ schema: content });
  } catch (cause) {
    throw bad('is no CMS structure', { cause });
  }

  throw bad('is no CMS SignedData');
}

/** A signer is named by issuer and serial number, or by the id of its key. */
function isNamedBy(name: unknown, certificate: pki.Certificate): boolean {
  if (name instanceof pki.IssuerAndSerialNumber) {
    return (
      name.issuer.isEqual(certificate.issuer) && name.serialNumber.isEqual(certificate.serialNumber)
    );
  }

  const keyId = certificate.extensions?.find(
    ({ extnID }) => extnID === SUBJECT_KEY_ID,
  )?.parsedValue;
  if (!(name instanceof asn1.Primitive && keyId instanceof asn1.OctetString)) return false;

  return name.valueBlock.valueHexView.join() === keyId.valueBlock.valueHexView.join();
}

function readAttributes(signed: pki.SignedAndUnsignedAttributes): SignerClaim['attributes'] {
  const digest = signed.attributes.find(({ type }) => type === MESSAGE_DIGEST)?.values?.[0];
  if (!(digest instanceof asn1.OctetString)) throw bad('has attributes but no message digest');

  return {
    encoded: new Uint8Array(signed.encodedValue),
    contentDigest: digest.valueBlock.valueHexView,
  };
}

function bad(fault: string, options?: ErrorOptions): KeyBatchError {
  return new KeyBatchError('bad-signature', `The batch signature ${fault}.`, options);
}
