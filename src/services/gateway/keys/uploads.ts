import { randomUUID } from 'node:crypto';
import { thumbprintOf } from '#client/federation/certificates.ts';
import { signerOfBatch } from '#client/federation/signatures.ts';
import { inChunks, type Queries } from '#platform/database/database.ts';
import { HttpError } from '#platform/http/errors.ts';
import { type FederatedKey, uploadFaultOf } from '#protocol/federation/keys.ts';
import type { Caller } from '../admission/callers.ts';
import { admittedCountry } from '../admission/standing.ts';
import type { Gateway, GatewayTables } from '../ground/context.ts';
import { sealKey } from './stored-keys.ts';

export interface Upload {
  caller: Caller;
  tag: string;
  signature: string;
  keys: FederatedKey[];
}

/** Stores all keys or none (G2). Returns the positions of duplicates; with any, none is stored. */
export async function storeUpload(gateway: Gateway, upload: Upload): Promise<number[]> {
  const { db, keyring, clock } = gateway;
  const { caller, tag, keys } = upload;

  checkKeys(keys, clock.now());
  await checkTagIsNew(db.read, tag);
  const signer = await admittedSigner(gateway, upload);

  const id = randomUUID();
  const rows = keys.map((key, position) => sealKey(keyring, key, id, position));
  if (rows.length === 0) return [];

  return db.write(async ({ tx, lock }) => {
    await lock('uploads');
    await checkTagIsNew(tx, tag);

    const duplicates = await duplicatesAmong(tx, rows);
    if (duplicates.length > 0) return duplicates;

    const { last } = await tx
      .selectFrom('uploads')
      .select(({ fn }) => fn.max<number | null>('position').as('last'))
      .executeTakeFirstOrThrow();

    await tx
      .insertInto('uploads')
      .values({
        id,
        position: (last ?? 0) + 1,
        tag,
        country: caller.country,
        amount: rows.length,
        signature: upload.signature,
        client_thumbprint: caller.thumbprint,
        signing_thumbprint: signer,
        arrived_at: clock.now().getTime(),
      })
      .execute();

    for (const chunk of inChunks(rows)) {
      await tx.insertInto('diagnosis_keys').values(chunk).execute();
    }

    return [];
  });
}

function checkKeys(keys: FederatedKey[], now: Date): void {
  for (const [position, key] of keys.entries()) {
    const fault = uploadFaultOf(key, now);
    if (fault) throw new HttpError(400, 'invalid-key', `Key ${position}: ${fault}.`);
  }
}

async function checkTagIsNew(db: Queries<GatewayTables>, tag: string): Promise<void> {
  const known = await db.selectFrom('uploads').select('id').where('tag', '=', tag).execute();

  if (known.length > 0) {
    throw new HttpError(409, 'known-tag', 'Stored keys already carry this batchTag.');
  }
}

/** Returns the thumbprint of the signing certificate. */
async function admittedSigner(gateway: Gateway, upload: Upload): Promise<string> {
  const { country } = upload.caller;
  const at = gateway.clock.now();
  const signer = thumbprintOf(await signerOfBatch(upload.keys, upload.signature, { country, at }));

  if ((await admittedCountry(gateway, signer, 'signing')) !== country) {
    throw new HttpError(400, 'bad-signature', 'The signing certificate is unknown or revoked.');
  }

  return signer;
}

/** Those that are stored, and those that repeat an earlier one of the same upload. */
async function duplicatesAmong(
  tx: Queries<GatewayTables>,
  rows: GatewayTables['diagnosis_keys'][],
): Promise<number[]> {
  const seen = new Set<string>();
  const duplicates: number[] = [];

  for (const chunk of inChunks(rows.map(({ lookup }) => lookup))) {
    const stored = tx.selectFrom('diagnosis_keys').select('lookup').where('lookup', 'in', chunk);

    for (const { lookup } of await stored.execute()) seen.add(lookup.toString('hex'));
  }

  for (const { lookup, position } of rows) {
    const name = lookup.toString('hex');

    if (seen.has(name)) duplicates.push(position);
    seen.add(name);
  }

  return duplicates;
}
