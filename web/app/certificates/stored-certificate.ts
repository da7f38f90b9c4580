import { collection } from '../storage/collection.ts';

/** Everything else about a certificate is worked out from its text, each time. */
export interface StoredCertificate {
  id: string;

  /** The content of its QR code, which starts with `HC1:`. */
  text: string;

  /** Unix milliseconds. */
  addedAt: number;
}

export const certificates = collection<StoredCertificate>('certificates');
