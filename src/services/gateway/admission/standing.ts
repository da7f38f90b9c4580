import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isValidAt, parseCertificate, thumbprintOf } from '#client/federation/certificates.ts';
import { writeFileSafely } from '#platform/base/files.ts';
import type { Gateway, GatewayTables } from '../ground/context.ts';
import type { Purpose } from '../ground/purposes.ts';
import { certifiedBy } from './entries.ts';

type Row = GatewayTables['certificates'];

/** `unsigned` is a row that the anchor did not sign as it stands: altered, or another anchor's. */
export type Standing = 'admitted' | 'revoked' | 'unsigned' | 'expired' | 'not yet valid';

export interface ListedCertificate {
  country: string;
  purpose: Purpose;
  thumbprint: string;
  status: Standing;
  expiresAt: Date | undefined;
}

/** Asked for each request, so that a revocation also ends the use of an open connection. */
export async function admittedCountry(
  gateway: Gateway,
  thumbprint: string,
  purpose: Purpose,
): Promise<string | undefined> {
  const row = await gateway.db.read
    .selectFrom('certificates')
    .selectAll()
    .where('thumbprint', '=', thumbprint)
    .where('purpose', '=', purpose)
    .executeTakeFirst();

  return row && standingOf(gateway, row) === 'admitted' ? row.country : undefined;
}

export async function listCertificates(gateway: Gateway): Promise<ListedCertificate[]> {
  const rows = await gateway.db.read
    .selectFrom('certificates')
    .selectAll()
    .orderBy('country')
    .orderBy('added_at')
    .orderBy('purpose')
    .execute();

  return rows.map((row) => {
    const { country, purpose, thumbprint } = row;
    const validTo = parseCertificate(row.certificate)?.validTo;
    const expiresAt = validTo ? new Date(validTo) : undefined;

    return { country, purpose, thumbprint, status: standingOf(gateway, row), expiresAt };
  });
}

/** The countries that can connect now. */
export async function admittedCountries(gateway: Gateway): Promise<Set<string>> {
  const usable = (await listCertificates(gateway)).filter(
    ({ purpose, status }) => purpose === 'authentication' && status === 'admitted',
  );

  return new Set(usable.map(({ country }) => country));
}

/** A revocation also leaves a mark outside the database, where a restored row cannot undo it. */
export function markRevoked(gateway: Gateway, thumbprint: string): void {
  writeFileSafely(markOf(gateway, thumbprint), '');
}

export function isMarkedRevoked(gateway: Gateway, thumbprint: string): boolean {
  return existsSync(markOf(gateway, thumbprint));
}

function markOf({ dataFolder }: Gateway, thumbprint: string): string {
  return join(dataFolder, 'revoked', encodeURIComponent(thumbprint).replaceAll('.', '%2E'));
}

function standingOf(gateway: Gateway, row: Row): Standing {
  if (row.entry_signature === null || isMarkedRevoked(gateway, row.thumbprint)) return 'revoked';

  const certificate = certifiedBy(gateway.anchor, {
    ...row,
    certificateSignature: row.certificate_signature,
    entrySignature: row.entry_signature,
  });
  if (!certificate || thumbprintOf(certificate) !== row.thumbprint) return 'unsigned';

  const now = gateway.clock.now();
  if (isValidAt(certificate, now)) return 'admitted';

  return now < new Date(certificate.validFrom) ? 'not yet valid' : 'expired';
}
