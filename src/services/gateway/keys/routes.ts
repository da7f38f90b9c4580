import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Routes } from '#platform/http/listener.ts';
import { MUTUAL_TLS } from '#platform/peers/guard.ts';
import { auditEntry, NO_NEXT_BATCH, partialUpload } from '#protocol/federation/answers.ts';
import { decodeKeyBatch, encodeKeyBatch } from '#protocol/federation/batches.ts';
import { KeyBatchError } from '#protocol/federation/keys.ts';
import { callerOf } from '../admission/callers.ts';
import type { Gateway } from '../ground/context.ts';
import { gatewayRefusals } from '../ground/refusals.ts';
import { auditBatch, downloadBatch } from './downloads.ts';
import { formatOfDownload, formatOfUpload, MEDIA_TYPES } from './media-types.ts';
import { storeUpload } from './uploads.ts';

export const UPLOAD_PATH = '/diagnosiskeys/upload';

/** Room for 5,000 keys in indented JSON, each with every country of Europe. */
const UPLOAD_BYTES = 8 * 1024 * 1024;

const date = z.iso.date({ error: 'must be a date such as 2026-12-21' });
const TOO_OLD = 'The date lies before the days for which keys are kept.';

export function uploadRoute(routes: Routes, gateway: Gateway): void {
  const schema = {
    summary: 'Upload a signed batch of your own keys, all or none',
    security: MUTUAL_TLS,
    consumes: Object.values(MEDIA_TYPES),
    headers: z.looseObject({
      batchtag: z.string().min(1).max(64).describe('A name of your choice for this upload.'),
      batchsignature: z.string().min(1).max(8000).describe('Detached CMS, in base64.'),
    }),
    body: z.unknown().describe('A DiagnosisKeyBatch of up to 5,000 keys.'),
    response: {
      201: z.undefined().describe('All keys are on disk.'),
      207: partialUpload.describe('Some keys are duplicates. Nothing was stored.'),
      ...gatewayRefusals({
        400: 'A key, its origin, the signature or the version is faulty.',
        406: 'The version is not 1.0.',
        409: 'Stored keys already carry this batchTag.',
        413: 'There are more than 5,000 keys, or more than 8 MiB.',
        415: 'The body is neither protobuf nor JSON.',
      }),
    },
  };

  routes.post(
    UPLOAD_PATH,
    {
      schema,
      bodyLimit: UPLOAD_BYTES,
      onRequest: async ({ headers }) => void formatOfUpload(headers['content-type']),
    },
    async (request, reply) => {
      const { batchtag: tag, batchsignature: signature } = request.headers;
      const body = request.body instanceof Uint8Array ? request.body : new Uint8Array();

      try {
        const keys = decodeKeyBatch(body, formatOfUpload(request.raw.headers['content-type']));
        const caller = callerOf(request);
        const duplicates = await storeUpload(gateway, { caller, tag, signature, keys });

        if (duplicates.length === 0) return reply.code(201).header('batchTag', tag).send(undefined);

        const known = new Set(duplicates);
        const acceptable = [...keys.keys()].filter((position) => !known.has(position));
        return reply.code(207).send({ 201: acceptable, 409: duplicates, 500: [] });
      } catch (error) {
        if (!(error instanceof KeyBatchError)) throw error;

        throw new HttpError(error.code === 'too-many-keys' ? 413 : 400, error.code, error.message);
      }
    },
  );
}

export function downloadRoute(routes: Routes, gateway: Gateway): void {
  const schema = {
    summary: "Download the other countries' keys of one batch",
    description: 'The headers batchTag and nextBatchTag name this batch and the next, or "null".',
    security: MUTUAL_TLS,
    produces: Object.values(MEDIA_TYPES),
    params: z.object({ date }),
    headers: z.looseObject({
      batchtag: z.string().optional().describe('Default: the first batch since the date began.'),
    }),
    response: {
      200: z.unknown().describe('A DiagnosisKeyBatch, which may be empty.'),
      ...gatewayRefusals({
        400: 'The date is malformed, or the batch is older.',
        404: 'There is no such batch, or none since that date.',
        406: 'Accept names neither protobuf nor JSON.',
        410: TOO_OLD,
        415: 'Accept does not name version 1.0.',
      }),
    },
  };

  // A HEAD would count as a fetch.
  const options = { schema, exposeHeadRoute: false };

  routes.get('/diagnosiskeys/download/:date', options, async (request, reply) => {
    const format = formatOfDownload(request.raw.headers.accept);
    const { tag, nextTag, keys } = await downloadBatch(gateway, {
      country: callerOf(request).country,
      date: request.params.date,
      tag: request.headers.batchtag,
    });

    return reply
      .headers({ batchTag: tag, nextBatchTag: nextTag ?? NO_NEXT_BATCH })
      .type(MEDIA_TYPES[format])
      .send(Buffer.from(encodeKeyBatch(keys, format)));
  });
}

export function auditRoute(routes: Routes, gateway: Gateway): void {
  const schema = {
    summary: "List a batch's uploads, with their signatures and certificates",
    security: MUTUAL_TLS,
    params: z.object({ date, batchTag: z.string() }),
    response: {
      200: z.array(auditEntry),
      ...gatewayRefusals({
        400: 'The date is malformed.',
        404: 'No batch with keys was made on that date under that tag.',
        410: TOO_OLD,
      }),
    },
  };

  routes.get(
    '/diagnosiskeys/audit/download/:date/:batchTag',
    { schema },
    async (request, reply) => {
      const entries = await auditBatch(gateway, request.params);

      return reply.header('batchTag', request.params.batchTag).send(entries);
    },
  );
}
