import type { X509Certificate } from 'node:crypto';
import type { Clock } from '#platform/base/clock.ts';
import type { Log } from '#platform/base/log.ts';
import type { Store } from '#platform/store.ts';
import type { Purpose } from './purposes.ts';
import type { GatewaySettings } from './settings.ts';

export interface GatewayTables {
  certificates: {
    thumbprint: string;
    purpose: Purpose;
    country: string;
    certificate: string;
    certificate_signature: string;

    /** Erased by a revocation, so that nothing but the anchor's key could undo one. */
    entry_signature: string | null;
    added_at: number;
  };
  uploads: {
    id: string;

    /** The order of arrival. */
    position: number;
    tag: string;
    country: string;
    amount: number;
    signature: string;
    client_thumbprint: string;
    signing_thumbprint: string;
    arrived_at: number;

    /** Null while it waits for a batch. */
    batch: number | null;
  };
  diagnosis_keys: {
    /** A keyed hash of the key's whole record. */
    lookup: Buffer;
    upload_id: string;
    position: number;
    sealed: Buffer;
  };

  /** A batch is known by its place in the chain, from which its tag follows. */
  batches: { place: number };
  fetches: { batch: number; country: string; fetched_at: number };
  subscriptions: {
    country: string;
    id: string;
    url: string;

    /** The place of the last batch that the subscriber was told of. */
    announced: number;
    failures: number;
    last_failure: string | null;
    due_at: number;
  };
  allowances: { country: string; kind: 'upload' | 'download'; used: number; ends_at: number };
  events: {
    id: string;
    logged_at: number;
    country: string | null;
    action: string;
    status: number | null;
    subject: string | null;
    count: number;
  };
}

export interface Gateway extends Store<GatewayTables> {
  clock: Clock;
  log: Log;
  settings: GatewaySettings;
  dataFolder: string;
  anchor: X509Certificate;
}
