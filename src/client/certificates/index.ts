export {
  type CertificateKey,
  createCertificateKey,
} from '../../protocol/certificates/encryption.ts';
export {
  type CertificateClient,
  type CertificateClientOptions,
  createCertificateClient,
} from './phone.ts';
export type { Expectations, FetchedCertificate } from './reception.ts';
export type { DownloadedTrustLists } from './trust-lists.ts';
