export {
  type CertificateKey,
  createCertificateKey,
} from '#protocol/certificates/encryption.ts';
export type { CertifiedTest } from '#protocol/certificates/test-certificate.ts';
export type { KeyPins } from '../wire/signed-files.ts';
export type { CertificateRequest } from './centre.ts';
export {
  type CertificateClient,
  type CertificateClientOptions,
  createCertificateClient,
} from './phone.ts';
export type { Expectations, FetchedCertificate } from './reception.ts';
export type { DownloadedTrustLists } from './trust-lists.ts';
