import { collection } from '../../0-storage/collection.ts';

/** All else about a certificate is worked out from its text and the trust lists, each time. */
export interface StoredCertificate {
  id: string;

  /** The content of its QR code, which starts with `HC1:`. */
  text: string;

  /** Unix milliseconds. */
  addedAt: number;

  /** The phone heard that the test's result changed. The list that revokes it comes later. */
  wasCorrected?: boolean;
}

export const certificates = collection<StoredCertificate>('certificates');

/** As many as the scanner reads back from one PDF. */
export const MAX_CERTIFICATES = 200;
