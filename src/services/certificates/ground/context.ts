import type { Clock } from '#platform/base/clock.ts';
import type { Log } from '#platform/base/log.ts';
import type { Admissions } from '#platform/peers/admissions.ts';
import type { SignedFiles } from '#platform/signed-files/index.ts';
import type { SignedFileTables } from '#platform/signed-files/tables.ts';
import type { Store } from '#platform/store.ts';
import type { UnixSeconds } from '#protocol/lib/time.ts';
import type { TestResult } from '#protocol/results/codes.ts';
import type { ResultKey } from '#protocol/results/ids.ts';
import type { RegistrationToken } from '#protocol/verification/tokens.ts';
import type { CertificatesSettings } from './settings.ts';
import type { Signer } from './signer.ts';

export interface KnownResult {
  result: TestResult;
  sampledAt: UnixSeconds;
  labId?: string;
}

/** A result was overwritten. */
export interface Correction {
  key: ResultKey;

  /** The upload stated a sample time. */
  isRetimed: boolean;

  /** When the upload came, in Unix milliseconds, if its outcome was not negative. */
  voidedAt?: number;
}

/** What this service needs of the result and verification servers. They refuse with `HttpError`. */
export interface CertificatePorts {
  resultOfToken(token: RegistrationToken): Promise<KnownResult & { key: ResultKey }>;
  resultOfKey(key: ResultKey): Promise<KnownResult>;

  corrections: {
    pending(limit: number): Promise<(Correction & { id: string })[]>;
    settle(ids: string[]): Promise<void>;
  };

  /** For how many days a result can be corrected, and so its certificate must be found. */
  resultDays: number;

  /** One register serves both servers, so that nobody collects the requests for another's results. */
  claimLabId(partnerId: string, labId: string): Promise<void>;
  labIdsLeft(partnerId: string): Promise<number>;

  partners: Pick<Admissions, 'identify'>;
  services: Pick<Admissions, 'identify'>;

  /** Adds example rules to the published ones, and signs with a key for training alone. */
  training: boolean;
}

/** Each folder adds the tables that it owns. */
export interface CertificateTables extends SignedFileTables {}

export interface Certificates extends Store<CertificateTables> {
  clock: Clock;
  log: Log;
  settings: CertificatesSettings;
  ports: CertificatePorts;
  signer: Signer;
  files: SignedFiles;
}
