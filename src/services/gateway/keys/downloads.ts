import { HttpError } from '#platform/http/errors.ts';
import type { AuditEntry } from '#protocol/federation/answers.ts';
import type { FederatedKey } from '#protocol/federation/keys.ts';
import { dateAt, placeBeforeDay, placeOfTag, tagAt } from '#protocol/federation/tags.ts';
import type { Gateway } from '../ground/context.ts';
import { placeAfter } from './batching.ts';
import { keptSince } from './retention.ts';
import { openKey } from './stored-keys.ts';

export interface Download {
  tag: string;
  nextTag: string | undefined;
  keys: FederatedKey[];
}

/** Gives a country the other countries' keys of one batch (G4). */
export async function downloadBatch(
  gateway: Gateway,
  { country, date, tag }: { country: string; date: string; tag: string | undefined },
): Promise<Download> {
  const start = startOfKeptDay(gateway, date);
  const place = tag ? await placeOfBatch(gateway, tag) : await placeAfter(gateway, start);

  if (place === undefined) throw noBatch();
  if (place < start) throw new HttpError(400, 'earlier-batch', 'The batch is older than the date.');

  const keys = await keysFor(gateway, place, country);
  const next = await placeAfter(gateway, place);
  if (gateway.settings.deleteFetched) await noteFetch(gateway, place, country);

  return { tag: tagAt(place), nextTag: next === undefined ? undefined : tagAt(next), keys };
}

/** Lists a batch's uploads in the order in which a download holds their keys (G5). */
export async function auditBatch(
  gateway: Gateway,
  { date, batchTag }: { date: string; batchTag: string },
): Promise<AuditEntry[]> {
  startOfKeptDay(gateway, date);

  const place = placeOfTag(batchTag);
  if (place === undefined || dateAt(place) !== date) throw noBatch();

  const uploads = await gateway.db.read
    .selectFrom('uploads')
    .innerJoin('certificates as client', 'client.thumbprint', 'uploads.client_thumbprint')
    .innerJoin('certificates as signer', 'signer.thumbprint', 'uploads.signing_thumbprint')
    .where('client.purpose', '=', 'authentication')
    .where('signer.purpose', '=', 'signing')
    .where('uploads.batch', '=', place)
    .select([
      'uploads.country',
      'uploads.arrived_at',
      'uploads.amount',
      'uploads.signature as batchSignature',
      'client.thumbprint as uploaderThumbprint',
      'client.certificate as uploaderCertificate',
      'client.certificate_signature as uploaderOperatorSignature',
      'signer.thumbprint as uploaderSigningThumbprint',
      'signer.certificate as signingCertificate',
      'signer.certificate_signature as signingCertificateOperatorSignature',
    ])
    .orderBy('uploads.position')
    .execute();
  if (uploads.length === 0) throw noBatch();

  return uploads.map(({ arrived_at, ...entry }) => ({
    ...entry,
    uploadedTime: new Date(arrived_at).toISOString(),
  }));
}

function startOfKeptDay(gateway: Gateway, date: string): number {
  const start = placeBeforeDay(new Date(date));
  const earliest = placeBeforeDay(keptSince(gateway));

  if (start < earliest) {
    throw new HttpError(410, 'too-old', `The earliest date is ${dateAt(earliest)}.`);
  }

  return start;
}

async function placeOfBatch(gateway: Gateway, tag: string): Promise<number | undefined> {
  const place = placeOfTag(tag);

  return place !== undefined && (await placeAfter(gateway, place - 1)) === place
    ? place
    : undefined;
}

/** Upload by upload, so that two from one country never interleave and each can be verified. */
async function keysFor(gateway: Gateway, place: number, country: string): Promise<FederatedKey[]> {
  const rows = await gateway.db.read
    .selectFrom('uploads')
    .innerJoin('diagnosis_keys as key', 'key.upload_id', 'uploads.id')
    .select(['key.upload_id', 'key.position', 'key.sealed'])
    .where('uploads.batch', '=', place)
    .where('uploads.country', '!=', country)
    .orderBy('uploads.position')
    .orderBy('key.position')
    .execute();

  const keys = rows.flatMap((row) => openKey(gateway.keyring, row) ?? []);

  // Failing the whole batch would cut the chain for everyone. The audit shows what is missing.
  if (keys.length < rows.length) {
    const facts = { batch: tagAt(place), keys: rows.length - keys.length };
    gateway.log.error(facts, 'stored keys were altered, and are left out');
  }

  return keys;
}

async function noteFetch({ db, clock }: Gateway, batch: number, country: string): Promise<void> {
  await db.write(({ tx }) =>
    tx
      .insertInto('fetches')
      .values({ batch, country, fetched_at: clock.now().getTime() })
      .onConflict((conflict) => conflict.doNothing())
      .execute(),
  );
}

function noBatch(): HttpError {
  return new HttpError(404, 'no-batch', 'There is no such batch.');
}
