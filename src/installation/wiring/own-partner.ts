import { X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createPartnerClient, type PartnerClient } from '#client/partner.ts';
import { readTextFile, writeFileSafely } from '#platform/base/files.ts';
import { type Admissions, fingerprintOf } from '#platform/peers/admissions.ts';
import type { Authority } from '#platform/tls/authority.ts';
import { after, days } from '#protocol/lib/time.ts';
import type { Target } from '#services/centre/3-outlets/delivery/servers.ts';
import { OWN_PARTNER } from '../training/holdings.ts';

const RENEW_BEFORE = days(30);

interface Parts {
  dataFolder: string;
  authority: Authority;
  admissions: Admissions;
}

/** The built-in centre is a partner like any other: it has a certificate and goes over the wire. */
export async function connectAsCentre({ url, ca }: Target, parts: Parts): Promise<PartnerClient> {
  const pem = await currentIdentity(parts);

  return createPartnerClient({ url, cert: pem, key: pem, ca: ca ?? parts.authority.cert });
}

async function currentIdentity({ dataFolder, authority, admissions }: Parts): Promise<string> {
  const file = join(dataFolder, 'keys', 'centre-client.pem');
  const stored = existsSync(file) ? readTextFile(file, "the centre's certificate") : undefined;
  if (stored && (await staysAdmitted(admissions, new X509Certificate(stored)))) return stored;

  const known = (await admissions.list('partner')).find(({ name }) => name === OWN_PARTNER);
  const { cert, key } = await authority.issueClient(OWN_PARTNER);

  // An operator who shut the centre out meant it: this certificate is refused like the old one.
  if (known?.status === 'revoked') return cert + key;

  await (known ? admissions.renew : admissions.add)('partner', OWN_PARTNER, cert);
  writeFileSafely(file, cert + key);
  return cert + key;
}

async function staysAdmitted(
  admissions: Admissions,
  certificate: X509Certificate,
): Promise<boolean> {
  if (new Date(certificate.validTo) < after(new Date(), RENEW_BEFORE)) return false;

  return (await admissions.identify(fingerprintOf(certificate))) !== undefined;
}
