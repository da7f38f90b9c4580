import { toUnixSeconds } from '#protocol/lib/time.ts';
import { type Outcome, outcomeFor, type TestKind, toResultCode } from '#protocol/results/codes.ts';
import { resultKeyOf, type TestId } from '#protocol/results/ids.ts';
import { RESULT_ROUTES } from '#protocol/results/routes.ts';
import { type CertificateIssuer, certificateIssuer } from './certificates/centre.ts';
import { readResultAnswer } from './wire/answers.ts';
import { type ConnectionOptions, createConnection, jsonCall, refusal } from './wire/connection.ts';
import { ClientError } from './wire/errors.ts';
import { askForReceipts, type Receipt } from './wire/receipts.ts';

export type PartnerClientOptions = ConnectionOptions;

export interface ResultUpload {
  kind: TestKind;

  /** Up to 10,000. The server stores all of them or none. */
  results: {
    /** The `id` of the test's link. */
    id: string;
    outcome: Outcome;

    /** When the sample was taken. Default: when the upload arrives. */
    sampledAt?: Date;
  }[];

  /** Needed for EU certificates. It belongs to the first partner that uses it. */
  labId?: string;
}

export interface PartnerClient extends CertificateIssuer {
  /** Uploads results. A later upload for the same test corrects the earlier one. */
  upload(upload: ResultUpload): Promise<void>;

  /** Reads back one of your results by the id that you uploaded. Anything else is "pending". */
  read(test: { kind: TestKind; id: string }): Promise<{ outcome: Outcome; labId?: string }>;

  /**
   * For up to 1,000 of your results, in their order: whether a phone has fetched each. A server
   * without receipts, such as the original, refuses with the status 404.
   */
  receipts(tests: { kind: TestKind; id: string }[]): Promise<Receipt[]>;

  /** Closes the connection. A later call opens a new one. */
  close(): void;
}

/**
 * Talks to a result and certificate server over one mutual-TLS connection. Needs Node.
 *
 * @throws {ClientError} when the credentials cannot be used; so does every call that fails.
 * @example
 * const partner = createPartnerClient({ url, cert, key, ca });
 * await partner.upload({ kind: 'antigen', results: [{ id: link.id, outcome: 'negative' }] });
 * partner.close();
 */
export function createPartnerClient(options: PartnerClientOptions): PartnerClient {
  const connection = createConnection(options);

  return {
    ...certificateIssuer(connection),

    async upload({ kind, results, labId }) {
      const path = routesOf(kind).upload;
      const testResults = results.map((entry) => toWire(kind, entry));

      const answer = await connection.send(jsonCall(path, { testResults, labId }));
      if (answer.status !== 204) throw refusal(answer);
    },

    async read({ kind, id }) {
      const path = routesOf(kind).read;

      const answer = await connection.send(jsonCall(path, { id: resultKeyOf(kind, id as TestId) }));
      if (answer.status !== 200) throw refusal(answer);

      const { result, labId } = readResultAnswer(answer.body.toString());
      return { outcome: outcomeFor(kind, result), ...(labId && { labId }) };
    },

    receipts: (tests) => askForReceipts(connection, tests),
    close: connection.close,
  };
}

function routesOf(kind: TestKind): (typeof RESULT_ROUTES)[TestKind] {
  const routes = RESULT_ROUTES[kind];
  if (!routes) throw new ClientError('invalid-argument', `"${kind}" is no kind of test.`);

  return routes;
}

function toWire(kind: TestKind, entry: ResultUpload['results'][number]): object {
  const { id, outcome, sampledAt } = entry;
  const { lowestCode, highestCode } = routesOf(kind);
  const result = toResultCode({ kind, outcome });

  if (result < lowestCode || result > highestCode) {
    throw new ClientError('invalid-argument', `"${outcome}" cannot be uploaded for ${kind}.`);
  }

  // JSON would turn an invalid date into null, which the server reads as "now".
  if (sampledAt && Number.isNaN(sampledAt.getTime())) {
    throw new ClientError('invalid-argument', 'sampledAt is not a valid date.');
  }

  return { id, result, sc: sampledAt && toUnixSeconds(sampledAt) };
}
