import type { Rule } from '#protocol/certificates/rules.ts';
import type { ListedSigner } from '#protocol/certificates/trust-lists.ts';

/** The display texts of one value set in one language. */
export interface ValueSet {
  id: string;
  language: string;
  texts: Record<string, string>;
}

export interface TrustEntries {
  signers: ListedSigner;
  rules: Rule;
  'value-sets': ValueSet;
}

/** Revocations change often and make many files, so they are published apart from the rest. */
export type Part = 'lists' | 'revocations';

export interface TrustTables {
  /** Public, yet sealed: who can write to the database still cannot get a signer listed. */
  trust_entries: { kind: keyof TrustEntries; name: string; sealed: Buffer };

  /** `id` is kid, hash type and hash, in hex. */
  revocations: { id: string; expires_at: number };

  /** Written with each change, and deleted once the files show it. */
  unpublished: { id: string; part: Part };
}

declare module '../ground/context.ts' {
  interface CertificateTables extends TrustTables {}
}
