import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import {
  type AuditEntry,
  auditEntry,
  JSON_BATCH,
  NO_NEXT_BATCH,
  PROTOBUF_BATCH,
  partialUpload,
  type Subscription,
  subscription,
  TRAINING_HEADER,
} from '#protocol/federation/answers.ts';
import { decodeKeyBatch, encodeKeyBatch } from '#protocol/federation/batches.ts';
import { type FederatedKey, KeyBatchError } from '#protocol/federation/keys.ts';
import { dateAt, placeOfTag } from '#protocol/federation/tags.ts';
import { isPlainDate } from '#protocol/lib/time.ts';
import {
  type Answer,
  type Call,
  type ConnectionOptions,
  createConnection,
  refusal,
} from '../wire/connection.ts';
import { ClientError } from '../wire/errors.ts';
import { type Verdict, verifyDownload } from './audit.ts';
import { countryOf, parseCertificate } from './certificates.ts';
import { openSigner, type SigningCredentials, signBatch } from './signatures.ts';

export interface FederationClientOptions extends ConnectionOptions {
  /** Signs uploads. Its certificate names your country. */
  signing: SigningCredentials;

  /** The certificate of the gateway operator's trust anchor, in PEM or DER. */
  anchor: string | Uint8Array;

  /** Whether you are in training. If it is given, a gateway of the other kind is refused. */
  training?: boolean;
}

export interface DownloadedBatch extends Verdict {
  tag: string;

  /** Absent at the end of the chain. */
  nextTag: string | undefined;
}

/** A batch's tag, or a `YYYY-MM-DD` for the first batch since that day began. */
export type WantedBatch = { tag: string } | { since: string };

export interface FederationClient {
  /**
   * Signs and uploads up to 5,000 keys. If `stored` is false, none was stored: send them again
   * without those whose positions `duplicates` lists.
   */
  upload(keys: readonly FederatedKey[]): Promise<{ stored: boolean; duplicates: number[] }>;

  /** Downloads a batch and verifies it through the audit route. Nothing if there is none. */
  download(wanted: WantedBatch): Promise<DownloadedBatch | undefined>;

  /** The tag that follows a batch which you already have. Nothing if that batch is gone. */
  peek(tag: string): Promise<{ nextTag: string | undefined } | undefined>;

  /** Asks the gateway to announce each new batch at `url`. */
  subscribe(id: string, url: string): Promise<void>;
  unsubscribe(id: string): Promise<void>;
  subscriptions(): Promise<Subscription[]>;

  /** Closes the connection. A later call opens a new one. */
  close(): void;
}

/**
 * A national back end's side of any compatible federation gateway. Needs Node.
 *
 * @throws {ClientError} when the credentials cannot be used; so does every call that fails.
 * @example
 * const gateway = createFederationClient({ url, cert, key, ca, signing, anchor });
 * await gateway.upload(keys);
 * const batch = await gateway.download({ since: '2026-12-21' });
 */
export function createFederationClient(options: FederationClientOptions): FederationClient {
  const signer = openSigner(options.signing);
  const home = countryOf(signer.certificate);
  const anchor = parseCertificate(options.anchor);

  if (!home) throw new ClientError('credentials', 'The signing certificate names no country (C).');
  if (!anchor) throw new ClientError('credentials', "The anchor's certificate cannot be read.");

  const connection = createConnection(options);

  async function send(statuses: number[], { path, ...call }: Call): Promise<Answer> {
    const answer = await connection.send({ ...call, path: `/diagnosiskeys${path}` });
    if (!statuses.includes(answer.status)) throw refusal(answer);

    const isTraining = TRAINING_HEADER in answer.headers;
    if (options.training === !isTraining) throw ofOtherKind(isTraining);

    return answer;
  }

  async function fetchBatch(wanted: WantedBatch): Promise<Answer | undefined> {
    const headers = { accept: PROTOBUF_BATCH, ...('tag' in wanted && { batchTag: wanted.tag }) };
    const path = `/download/${dateOf(wanted)}`;
    const answer = await send([200, 404, 410], { method: 'GET', path, headers });

    // A day that is too old is an error, because later days may well have batches.
    if (answer.status === 410 && 'since' in wanted) throw refusal(answer);
    return answer.status === 200 ? answer : undefined;
  }

  async function fetchAudit(tag: string): Promise<AuditEntry[]> {
    const path = `/audit/download/${dateOf({ tag })}/${tag}`;
    const answer = await send([200, 404], { method: 'GET', path });

    return answer.status === 200 ? readJson(answer, z.array(auditEntry)) : [];
  }

  return {
    async upload(keys) {
      // The upload's own answer would tell too late that the gateway is a real one.
      if (options.training) await send([200], { method: 'GET', path: '/callback' });

      const headers = {
        'content-type': PROTOBUF_BATCH,
        accept: JSON_BATCH,
        batchTag: randomBytes(16).toString('hex'),
        batchSignature: await signBatch(keys, signer),
      };

      const body = encodeKeyBatch(keys);
      const answer = await send([201, 207], { method: 'POST', path: '/upload', headers, body });

      const stored = answer.status === 201;
      return { stored, duplicates: stored ? [] : readJson(answer, partialUpload)[409] };
    },

    async download(wanted) {
      const answer = await fetchBatch(wanted);
      if (!answer) return undefined;

      const tags = readTags(answer, wanted);
      const audit = await fetchAudit(tags.tag);

      try {
        const keys = decodeKeyBatch(answer.body);
        return { ...tags, ...(await verifyDownload(keys, audit, { anchor, home })) };
      } catch (error) {
        if (!(error instanceof KeyBatchError)) throw error;

        // Its tags still lead on to the next batch.
        return { ...tags, keys: [], refused: [{ count: 0, reason: error.message }] };
      }
    },

    async peek(tag) {
      const answer = await fetchBatch({ tag });

      return answer && { nextTag: readTags(answer, { tag }).nextTag };
    },

    async subscribe(id, url) {
      await send([200], { method: 'PUT', path: `${pathOf(id)}?${new URLSearchParams({ url })}` });
    },

    async unsubscribe(id) {
      await send([200, 404], { method: 'DELETE', path: pathOf(id) });
    },

    subscriptions: async () =>
      readJson(await send([200], { method: 'GET', path: '/callback' }), z.array(subscription)),

    close: connection.close,
  };
}

function ofOtherKind(isTraining: boolean): ClientError {
  const message = isTraining
    ? 'The gateway is for training, and this installation is real.'
    : 'The gateway is real, and this installation is for training.';

  return new ClientError('refused', `${message} They exchange no keys.`);
}

function pathOf(callbackId: string): string {
  return `/callback/${encodeURIComponent(callbackId)}`;
}

function dateOf(wanted: WantedBatch): string {
  if ('since' in wanted) {
    if (isPlainDate(wanted.since)) return wanted.since;

    throw new ClientError('invalid-argument', 'since must be a date such as 2026-12-21.');
  }

  const place = placeOfTag(wanted.tag);
  if (place !== undefined) return dateAt(place);

  throw new ClientError('invalid-argument', 'tag must be a batch tag such as 20261221-1.');
}

/** A chain that does not lead forward would be walked for ever. */
function readTags(
  { headers }: Answer,
  wanted: WantedBatch,
): Pick<DownloadedBatch, 'tag' | 'nextTag'> {
  const tag = String(headers.batchtag);
  const next = String(headers.nextbatchtag ?? NO_NEXT_BATCH);
  const place = placeOfTag(tag);

  if (place === undefined || ('tag' in wanted && tag !== wanted.tag)) {
    throw new ClientError('bad-answer', 'The answer does not carry the tag of the batch.');
  }

  if (next === NO_NEXT_BATCH) return { tag, nextTag: undefined };
  if ((placeOfTag(next) ?? place) > place) return { tag, nextTag: next };

  throw new ClientError('bad-answer', `The batch after ${tag} is not a later one.`);
}

function readJson<Value>({ body }: Answer, schema: z.ZodType<Value>): Value {
  try {
    return schema.parse(JSON.parse(body.toString()));
  } catch (cause) {
    throw new ClientError('bad-answer', 'The answer is not what the protocol describes.', {
      cause,
    });
  }
}
