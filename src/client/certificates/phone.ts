import type { CertificateKey } from '#protocol/certificates/encryption.ts';
import { CERTIFICATE_ROUTES } from '#protocol/certificates/routes.ts';
import { randomText } from '#protocol/lib/random.ts';
import { DECOY_TOKEN } from '#protocol/verification/tokens.ts';
import type { Registration } from '../verification/app.ts';
import { padded } from '../wire/padding.ts';
import { type PublicAnswer, refusalOf, request } from '../wire/request.ts';
import { createSignedFileClient, type SignedFileClientOptions } from '../wire/signed-files.ts';
import { type Expectations, type FetchedCertificate, receive } from './reception.ts';
import { type DownloadedTrustLists, downloadTrustLists } from './trust-lists.ts';

/** Holds a token and the longest key that the server takes. */
const BODY_BYTES = 1024;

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

  /**
   * Sends a request that an eavesdropper cannot tell from `request` or `fetch`. Those give a
   * negative result away, unless every phone makes one of the three calls at a steady pace (S8).
   */
  sendDecoy(): Promise<void>;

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

  const post = (path: string, fields: object, { fake = false } = {}): Promise<PublicAnswer> =>
    request(options, path, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'cwa-fake': fake ? '1' : '0',
        'cwa-header-padding': randomText(1 + CERTIFICATE_ROUTES.publicKey.length - path.length),
      },
      body: padded(fields, BODY_BYTES),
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

    async sendDecoy() {
      const fields = { registrationToken: DECOY_TOKEN };
      const answer = await post(CERTIFICATE_ROUTES.download, fields, { fake: true });

      // A server that knows no decoys looks the token up.
      if (answer.status !== 202 && answer.status !== 404) throw refusalOf(answer);
    },

    downloadTrustLists: ({ language = 'en', previous } = {}) =>
      downloadTrustLists(files, language, previous),
  };
}
