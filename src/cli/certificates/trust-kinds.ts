import { X509Certificate } from 'node:crypto';
import type { Opened } from '#installation/wiring/one-part.ts';
import { HASH_TYPES } from '#protocol/certificates/revocation.ts';
import { readSignerCertificate } from '#protocol/certificates/signer-certificate.ts';
import type { ListedSigner } from '#protocol/certificates/trust-lists.ts';
import type { TrustKind } from '#services/certificates/trust/administration.ts';
import { NAMES } from '#services/certificates/trust/entries.ts';
import {
  readSignerFile,
  readTrustFiles,
  textOf,
} from '#services/certificates/trust/formats/files.ts';
import type { Imported } from '#services/certificates/trust/formats/json.ts';
import { readRevocationBatches } from '#services/certificates/trust/formats/revocations.ts';
import { readRules } from '#services/certificates/trust/formats/rules.ts';
import { readValueSets } from '#services/certificates/trust/formats/value-sets.ts';
import { idOf } from '#services/certificates/trust/revocations.ts';

export type Row = Record<string, string | number>;

export interface ImportReport {
  read: number;
  changed: number;
  skipped: string[];
}

interface Handling {
  import(installation: Opened<'certificates'>, paths: string[]): Promise<ImportReport>;

  /** Each row's `name` is what removes it. */
  list(installation: Opened<'certificates'>): Promise<Row[]>;
}

export const HANDLING: Record<TrustKind, Handling> = {
  signers: {
    import: ({ certificates }, paths) =>
      store(readTrustFiles(paths, readSignerFile), certificates.trust.addSigners),

    list: async ({ certificates }) => (await certificates.trust.lists()).signers.map(signerRow),
  },

  rules: {
    import: ({ certificates }, paths) =>
      store(
        readTrustFiles(paths, (path) => readRules(textOf(path))),
        certificates.trust.addRules,
      ),

    async list({ certificates }) {
      const { acceptanceRules, invalidationRules, boosterRules } = await certificates.trust.lists();

      return [...acceptanceRules, ...invalidationRules, ...boosterRules].map((rule) => ({
        name: NAMES.rules(rule),
        type: rule.Type,
        country: rule.Country,
        from: rule.ValidFrom,
        to: rule.ValidTo,
      }));
    },
  },

  'value-sets': {
    import: ({ certificates }, paths) =>
      store(
        readTrustFiles(paths, (path) => readValueSets(textOf(path))),
        certificates.trust.addValueSets,
      ),

    list: async ({ certificates }) =>
      (await certificates.trust.valueSets()).map((set) => ({
        name: NAMES['value-sets'](set),
        codes: Object.keys(set.texts).length,
      })),
  },

  revocations: {
    import: ({ certificates, clock }, paths) =>
      store(
        readTrustFiles(paths, (path) => readRevocationBatches(textOf(path), clock.now())),
        certificates.trust.addRevocations,
      ),

    list: async ({ certificates }) =>
      (await certificates.trust.revocations()).map((revocation) => ({
        name: idOf(revocation),
        signer: Buffer.from(revocation.kid, 'hex').toString('base64'),
        type: Object.entries(HASH_TYPES).find(([, type]) => type === revocation.type)?.[0] ?? '',
        expires: revocation.expiresAt.toISOString(),
      })),
  },
};

async function store<Entry>(
  { entries, skipped }: Imported<Entry>,
  add: (entries: Entry[]) => Promise<number>,
): Promise<ImportReport> {
  return { read: entries.length, changed: await add(entries), skipped };
}

function signerRow({ kid, certificate }: ListedSigner): Row {
  const der = Buffer.from(certificate, 'base64');
  const signer = readSignerCertificate(der);

  return {
    name: kid,
    signs: signer?.types.join(', ') ?? '',
    expires: signer?.notAfter.toISOString().slice(0, 10) ?? '',
    subject: subjectOf(der),
  };
}

/** Some states' certificates break rules that OpenSSL insists on, yet their keys are sound. */
function subjectOf(der: Buffer): string {
  try {
    return new X509Certificate(der).subject.replaceAll('\n', ', ');
  } catch {
    return '';
  }
}
