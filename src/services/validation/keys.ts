import 'reflect-metadata';
import * as x509 from '@peculiar/x509';
import type { Store } from '#platform/store.ts';
import { toBase64 } from '#protocol/lib/base64.ts';
import { after, before, days } from '#protocol/lib/time.ts';
import { type PublishedKey, publishedKeyOf } from '#protocol/tickets/identity.ts';
import type { ValidationTables } from './context.ts';

const LIFETIME = days(20 * 365);
const P_256 = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const RSA = { hash: 'SHA-256', modulusLength: 3072, publicExponent: Uint8Array.of(1, 0, 1) };

/** A certificate signs itself, so the RSA key is made as one that can. */
const ROLES = {
  signing: { made: P_256, used: P_256, usage: 'sign' },
  encryption: {
    made: { name: 'RSASSA-PKCS1-v1_5', ...RSA },
    used: { name: 'RSA-OAEP', ...RSA },
    usage: 'decrypt',
  },
} as const;

type Role = keyof typeof ROLES;

export interface ServiceKey extends PublishedKey {
  privateKey: CryptoKey;
}

export interface ServiceKeys extends Record<Role, ServiceKey> {
  tls: PublishedKey;
}

/** The keys are made once and kept sealed in the database, so that replicas share them. */
export async function openKey(
  { db, keyring }: Store<ValidationTables>,
  role: Role,
  now: Date,
): Promise<ServiceKey> {
  const place = `service_keys/${role}`;
  const query = db.read.selectFrom('service_keys').select('sealed').where('role', '=', role);

  if (!(await query.executeTakeFirst())) {
    const sealed = keyring.sealJson(place, await createKey(role, now));

    await db.write(({ tx }) =>
      tx
        .insertInto('service_keys')
        .values({ role, sealed })
        .onConflict((conflict) => conflict.doNothing())
        .execute(),
    );
  }

  const stored = keyring.openJson(place, (await query.executeTakeFirstOrThrow()).sealed);
  const { used, usage } = ROLES[role];
  const der = Buffer.from(stored.privateKey, 'base64');

  return {
    ...publishedKeyOf(Buffer.from(stored.certificate, 'base64')),
    privateKey: await crypto.subtle.importKey('pkcs8', der, used, false, [usage]),
  };
}

async function createKey(
  role: Role,
  now: Date,
): Promise<{ certificate: string; privateKey: string }> {
  const { made } = ROLES[role];
  const keys = await crypto.subtle.generateKey(made, true, ['sign', 'verify']);

  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    name: `CN=Befund validation ${role}`,
    notBefore: before(now, days(1)),
    notAfter: after(now, LIFETIME),
    keys,
    signingAlgorithm: made,
  });

  const privateKey = new Uint8Array(await crypto.subtle.exportKey('pkcs8', keys.privateKey));
  return { certificate: certificate.toString('base64'), privateKey: toBase64(privateKey) };
}
