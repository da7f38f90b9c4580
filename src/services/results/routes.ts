import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { HttpError, refusals } from '#platform/http/errors.ts';
import type { RouteGroup, Routes } from '#platform/http/listener.ts';
import type { Admissions } from '#platform/peers/admissions.ts';
import { admitOnlyPeers, MUTUAL_TLS, PEER_REFUSALS, peerOf } from '#platform/peers/guard.ts';
import {
  asAppsSeeIt,
  RAPID_TEST_KINDS,
  type RapidTestKind,
  TEST_KINDS,
  type TestKind,
  toResultCode,
} from '#protocol/results/codes.ts';
import { RECEIPTS_ROUTE, RESULT_ROUTES } from '#protocol/results/routes.ts';
import type { Results } from './context.ts';
import { readResult } from './reads.ts';
import type { Receipts } from './receipts.ts';
import {
  appAnswer,
  partnerAnswer,
  readBody,
  receiptsAnswer,
  receiptsBody,
  uploadBody,
} from './schemas.ts';
import { acceptUploads, type StoreUpload } from './uploads.ts';

/** Room for 10,000 results even when they are indented. */
const UPLOAD_BYTES = 4 * 1024 * 1024;
const RECEIPTS_BYTES = 128 * 1024;

const REFUSALS = {
  ...PEER_REFUSALS,
  400: 'The request is malformed.',
  413: 'The body is too large.',
  415: 'The body is not application/json.',
};

export function resultRoutes(
  results: Results,
  receipts: Receipts,
  admissions: Admissions,
): RouteGroup {
  const store = acceptUploads(results);

  return async (routes) => {
    admitOnlyPeers(routes, admissions);

    for (const kind of TEST_KINDS) uploadRoute(routes, store, kind);
    for (const kind of RAPID_TEST_KINDS) partnerReadRoute(routes, results, kind);
    appReadRoute(routes, results, receipts);
    receiptRoute(routes, results, receipts);
  };
}

function uploadRoute(routes: Routes, store: StoreUpload, kind: TestKind): void {
  const schema = {
    summary: `Upload ${kind} results, all or none`,
    security: MUTUAL_TLS,
    body: uploadBody(kind),
    response: {
      204: z.undefined().describe('All results are on disk.'),
      ...refusals({
        ...REFUSALS,
        403: 'The certificate is not admitted, or a result or the lab id is that of another partner.',
        409: 'An id already has a result of another kind of test.',
      }),
    },
  };

  routes.post(
    RESULT_ROUTES[kind].upload,
    { schema, bodyLimit: UPLOAD_BYTES },
    async (request, reply) => {
      const { labId, entries } = request.body;
      await store({ partnerId: partnerOf(request), kind, labId, entries });

      reply.code(204);
    },
  );
}

function partnerReadRoute(routes: Routes, results: Results, kind: RapidTestKind): void {
  const schema = {
    summary: `Read back one of your ${kind} results`,
    security: MUTUAL_TLS,
    body: readBody,
    response: { 200: partnerAnswer, ...refusals(REFUSALS) },
  };

  routes.post(RESULT_ROUTES[kind].read, { schema }, async (request) => {
    const found = await readResult(results, request.body.id, {
      kind,
      partnerId: partnerOf(request),
    });

    return { testResult: toResultCode(found.result), labId: found.labId };
  });
}

function appReadRoute(routes: Routes, results: Results, receipts: Receipts): void {
  const schema = {
    summary: 'Read a result as apps see it',
    description: 'A verification server sees every result here, a partner only its own.',
    security: MUTUAL_TLS,
    body: readBody,
    response: { 200: appAnswer, ...refusals(REFUSALS) },
  };

  routes.post(RESULT_ROUTES['lab-pcr'].read, { schema }, async (request) => {
    const peer = peerOf(request);
    const partnerId = peer.role === 'service' ? undefined : peer.id;
    const found = await readResult(results, request.body.id, { kind: 'lab-pcr', partnerId });
    const testResult = toResultCode(asAppsSeeIt(found.result));

    // Another operator's verification server asks here on behalf of a phone.
    if (peer.role === 'service' && found.receipt?.isFetched === false) {
      receipts.note({ key: request.body.id, upload: found.receipt.upload });
    }

    return { testResult, sc: found.sampledAt, labId: found.labId };
  });
}

function receiptRoute(routes: Routes, results: Results, receipts: Receipts): void {
  const schema = {
    summary: 'Ask which of your results a phone has fetched',
    security: MUTUAL_TLS,
    body: receiptsBody,
    response: { 200: receiptsAnswer, ...refusals(REFUSALS) },
  };

  routes.post(RECEIPTS_ROUTE, { schema, bodyLimit: RECEIPTS_BYTES }, async (request) => {
    const reader = { kind: 'lab-pcr', partnerId: partnerOf(request) } as const;
    await receipts.settled();

    const found = await Promise.all(
      request.body.ids.map((key) => readResult(results, key, reader)),
    );

    return {
      receipts: found.map(({ result, receipt }) => ({
        testResult: toResultCode(result),
        uploads: receipt?.upload ?? 0,
        fetched: receipt?.isFetched ?? false,
      })),
    };
  });
}

function partnerOf(request: FastifyRequest): string {
  const { id, role } = peerOf(request);
  if (role !== 'partner') throw new HttpError(403, 'no-partner', 'This route is for partners.');

  return id;
}
