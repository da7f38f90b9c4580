import { sha256 } from '@noble/hashes/sha2.js';
import * as asn1 from 'asn1js';
import { toBase64 } from '../lib/base64.ts';
import type { ListedSigner } from './trust-lists.ts';
import { CERTIFICATE_TYPES, type CertificateType } from './types.ts';

const EXTENDED_KEY_USAGE = '2.5.29.37';
const CONTEXT_SPECIFIC = 3;

/** What a check needs of a document signer's X.509 certificate. No chain is built. */
export interface SignerCertificate {
  /** SubjectPublicKeyInfo */
  publicKey: Uint8Array<ArrayBuffer>;
  notBefore: Date;
  notAfter: Date;

  /** What it may sign. */
  types: readonly CertificateType[];
}

export function kidOf(der: Uint8Array): Uint8Array {
  return sha256(der).slice(0, 8);
}

export function toListedSigner(der: Uint8Array): ListedSigner {
  return { kid: toBase64(kidOf(der)), certificate: toBase64(der) };
}

/** The extended key usage for a type, then the mistaken form that many states' signers carry. */
export function keyUsagesOf(type: CertificateType): [string, string] {
  const last = CERTIFICATE_TYPES.indexOf(type) + 1;

  return [`1.3.6.1.4.1.1847.2021.1.${last}`, `1.3.6.1.4.1.0.1847.2021.1.${last}`];
}

/** Gives nothing for bytes that are no X.509 certificate. */
export function readSignerCertificate(der: Uint8Array): SignerCertificate | undefined {
  const fields = childrenOf(childrenOf(parse(der))[0]);
  const [, , , validity, , publicKey] = fields.filter((field) => !isTagged(field));
  const [notBefore, notAfter] = childrenOf(validity);

  // GeneralizedTime extends UTCTime.
  if (!(publicKey && notBefore instanceof asn1.UTCTime && notAfter instanceof asn1.UTCTime)) {
    return undefined;
  }

  const usages = usagesIn(fields.find((field) => isTagged(field) && field.idBlock.tagNumber === 3));
  const listed = CERTIFICATE_TYPES.filter((type) =>
    keyUsagesOf(type).some((usage) => usages.includes(usage)),
  );

  return {
    publicKey: new Uint8Array(publicKey.valueBeforeDecodeView),
    notBefore: notBefore.toDate(),
    notAfter: notAfter.toDate(),
    types: listed.length > 0 ? listed : CERTIFICATE_TYPES,
  };
}

function usagesIn(extensions: asn1.AsnType | undefined): (string | undefined)[] {
  const value = childrenOf(childrenOf(extensions)[0])
    .map(childrenOf)
    .find(([id]) => objectIdOf(id) === EXTENDED_KEY_USAGE)
    ?.at(-1);

  return value instanceof asn1.OctetString
    ? childrenOf(parse(value.valueBlock.valueHexView)).map(objectIdOf)
    : [];
}

function parse(der: Uint8Array): asn1.AsnType | undefined {
  try {
    const { offset, result } = asn1.fromBER(new Uint8Array(der));

    return offset === der.length ? result : undefined;
  } catch {
    return undefined;
  }
}

function childrenOf(node: asn1.AsnType | undefined): asn1.AsnType[] {
  return node instanceof asn1.Constructed ? node.valueBlock.value : [];
}

function objectIdOf(node: asn1.AsnType | undefined): string | undefined {
  return node instanceof asn1.ObjectIdentifier ? node.getValue() : undefined;
}

function isTagged(node: asn1.AsnType): boolean {
  return node.idBlock.tagClass === CONTEXT_SPECIFIC;
}
