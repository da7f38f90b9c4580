import type { CertificateKey } from '#client/browser.ts';

export type RequestFault =
  /** The server issues none for this test. */
  | 'refused'
  /** The centre declined or revoked it, or it was not fetched in time. */
  | 'gone'
  /** What came is not validly signed, or is not of this test. */
  | 'rejected'
  /** The wallet has no room. */
  | 'full';

/** How far a test's EU certificate has come. The key is kept only until it has done its work. */
export type CertificateRequest =
  | { step: 'offered' }
  | { step: 'wanted'; key?: CertificateKey }
  /** `doubtedAt` is when the trust lists were last checked as a certificate failed against them. */
  | { step: 'requested'; key: CertificateKey; requestedAt: number; doubtedAt?: number }
  | { step: 'failed'; key?: CertificateKey; fault: RequestFault }
  | { step: 'received'; id: string };
