import type { Clock } from '#platform/base/clock.ts';
import type { Sealed } from '#platform/encryption/keyring.ts';
import type { Store } from '#platform/store.ts';
import type { TrustLists } from '#protocol/certificates/trust-lists.ts';
import type { Policy } from '#protocol/policy/types.ts';
import type { PublishedKey } from '#protocol/tickets/identity.ts';
import type { ServiceKeys } from './keys.ts';
import type { ValidationSettings } from './settings.ts';

export const BASE_PATH = '/validation';

export interface Provider {
  identityUrl: string;
  tokenOrigin: string | undefined;
  key: PublishedKey;
}

export interface ValidationPorts {
  publicUrl(): string;

  /** The admitted provider whose tokens carry this kid. */
  providerOf(kid: string): Promise<Provider | undefined>;
  trustLists(): Promise<TrustLists>;
  policy(): Promise<Policy>;
}

/** All that is kept of a check: no certificate, no name, and not why it failed (S1). */
export interface Check {
  /** The provider's kid, and its name for the check. */
  kid: string;
  subject: string;

  /** The wallet's key as SPKI, and the nonce, both in Base64. */
  walletKey: string;
  nonce: string;
  callback?: string;

  /** The provider's result token. */
  verdict?: string;
}

export interface ValidationTables {
  service_keys: { role: string; sealed: Sealed<{ certificate: string; privateKey: string }> };

  /** Found by a keyed hash of provider and subject. */
  checks: {
    lookup: Buffer;
    sealed: Sealed<Check>;
    expires_at: number;
    callback_due_at: number | null;
    callback_attempts: number;
  };
  used_tokens: { lookup: Buffer; expires_at: number };
}

export interface Validation extends Store<ValidationTables>, ValidationPorts {
  clock: Clock;
  settings: ValidationSettings;
  keys: ServiceKeys;
}

export function urlOf({ publicUrl }: Validation, ...segments: string[]): string {
  return [publicUrl() + BASE_PATH, ...segments.map(encodeURIComponent)].join('/');
}
