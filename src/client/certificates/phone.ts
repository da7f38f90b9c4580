import type { CertificateKey } from '#protocol/certificates/encryption.ts';
import { CERTIFICATE_ROUTES } from '#protocol/certificates/routes.ts';
import type { Registration } from '../verification/app.ts';
import { type PublicAnswer, refusalOf, request } from '../wire/request.ts';
import { createSignedFileClient, type SignedFileClientOptions } from '../wire/signed-files.ts';
import { type Expectations, type FetchedCertificate, receive } from './reception.ts';
import { type DownloadedTrustLists, downloadTrustLists } from './trust-lists.ts';

export type CertificateClientOptions = SignedFileClientOptions;

export interface CertificateClient {
  /**
   * Asks for the certificate of a negative test, and can be repeated with the same key. It is
   * refused with 403 for any other result. After `gone`, ask with a new key.
   */
  request(registration: Registration, key: Pick<CertificateKey, 'publicKey'>): Promise<void>;

  /** Gives the certificate only if it is authentic and that of this test: else `bad-answer`. */
  fetch(
    registration: Registration,
    key: Pick<CertificateKey, 'privateKey'>,
    expected: Expectations,
  ): Promise<FetchedCertificate>;

  /** Downloads and verifies every list, or fails. Of `previous`, only what changed is fetched. */
  downloadTrustLists(options?: {
    language?: string;
    previous?: DownloadedTrustLists;
  }): Promise<DownloadedTrustLists>;
}

/**
 * The phone's side of the certificate server, for browsers and Node.
 *
 * @throws {ClientError} from every call that fails, and `SignedFileError` for a forged list.
 * @example
 * const certificates = createCertificateClient({ url: 'https://befund.example' });
 * const key = await createCertificateKey();
 * await certificates.request(registration, key);
 * const { signers } = await certificates.downloadTrustLists();
 * const fetched = await certificates.fetch(registration, key, { signers, person: link.person });
 */
export function createCertificateClient(options: CertificateClientOptions): CertificateClient {
  const files = createSignedFileClient('certificates', options);

  const post = (path: string, body: object): Promise<PublicAnswer> =>
    request(options, path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'cwa-fake': '0' },
      body: JSON.stringify(body),
    });

  return {
    async request({ token }, { publicKey }) {
      const answer = await post(CERTIFICATE_ROUTES.publicKey, {
        registrationToken: token,
        publicKey,
      });
      if (answer.status === 201 || answer.status === 409) return;

      throw refusalOf(answer, answer.status === 404 ? 'unknown-token' : 'refused');
    },

    async fetch({ token, kind }, { privateKey }, expected) {
      const answer = await post(CERTIFICATE_ROUTES.download, { registrationToken: token });

      return receive(answer, privateKey, { ...expected, kind });
    },

    downloadTrustLists: ({ language = 'en', previous } = {}) =>
      downloadTrustLists(files, language, previous),
  };
}
