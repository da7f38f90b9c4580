import { thumbprintOf } from '#client/federation/certificates.ts';
import { SetupError } from '#platform/base/errors.ts';
import type { Gateway, GatewayTables } from '../ground/context.ts';
import { logEvent } from '../ground/events.ts';
import { certifiedBy, checkApplicant, type Entry } from './entries.ts';
import { isMarkedRevoked, markRevoked } from './standing.ts';

/** Puts signed entries on the list, all or none. A country's earlier certificates stay on it. */
export async function admit(gateway: Gateway, entries: readonly Entry[]): Promise<void> {
  const rows = entries.map((entry) => rowOf(gateway, entry));

  await gateway.db.write(async ({ tx, lock }) => {
    await lock('certificates');

    for (const row of rows) {
      const { thumbprint, purpose, country } = row;
      const known = await tx
        .selectFrom('certificates')
        .selectAll()
        .where('thumbprint', '=', thumbprint)
        .execute();

      if (isMarkedRevoked(gateway, thumbprint) || known.some((old) => !old.entry_signature)) {
        const message = `The ${purpose} certificate of ${country} was revoked. Use a new one.`;
        throw new SetupError('revoked', message);
      }

      await tx
        .insertInto('certificates')
        .values(row)
        .onConflict((conflict) => conflict.columns(['thumbprint', 'purpose']).doUpdateSet(row))
        .execute();
      await logEvent(gateway, tx, { country, action: `admit ${purpose}`, subject: thumbprint });
    }
  });
}

/**
 * Shuts out all of a country's certificates, or one. It needs no anchor key, as it may be urgent.
 * Returns how many entries it revoked.
 */
export function revoke(gateway: Gateway, country: string, only?: string): Promise<number> {
  return gateway.db.write(async ({ tx, lock }) => {
    await lock('certificates');

    const rows = await tx
      .updateTable('certificates')
      .set({ entry_signature: null })
      .where('country', '=', country)
      .where('entry_signature', 'is not', null)
      .$if(only !== undefined, (query) => query.where('thumbprint', '=', only ?? ''))
      .returning(['thumbprint', 'purpose'])
      .execute();

    if (rows.length === 0) {
      const which = only === undefined ? 'certificate' : 'certificate with that thumbprint';
      throw new SetupError('unknown-country', `${country} has no ${which} left to revoke.`);
    }

    for (const { thumbprint, purpose } of rows) {
      await logEvent(gateway, tx, { country, action: `revoke ${purpose}`, subject: thumbprint });
      markRevoked(gateway, thumbprint);
    }

    return rows.length;
  });
}

function rowOf(gateway: Gateway, entry: Entry): GatewayTables['certificates'] {
  const { country, purpose } = entry;
  const now = gateway.clock.now();
  const certificate = certifiedBy(gateway.anchor, entry);

  if (!certificate) {
    const message =
      `The ${purpose} entry is not signed by this gateway's trust anchor. ` +
      'If you keep an anchor elsewhere, name its anchor.pem in gateway.anchor.';
    throw new SetupError('unsigned', message);
  }

  checkApplicant({ country, purpose, certificate }, now);

  return {
    thumbprint: thumbprintOf(certificate),
    purpose,
    country,
    certificate: entry.certificate,
    certificate_signature: entry.certificateSignature,
    entry_signature: entry.entrySignature,
    added_at: now.getTime(),
  };
}
