import type { SignedFiles } from '#platform/signed-files/index.ts';
import type { Store } from '#platform/store.ts';
import type { AllowList } from '#protocol/tickets/allow-list.ts';

export interface PolicyTables {
  /** At most one row: the policy as the operator wrote it, with their comments. */
  policy: { id: number; source: string };

  /** A provider has a kid and a certificate, in Base64, if it uses our own validation service. */
  ticket_providers: {
    name: string;
    identity_url: string;
    token_origin: string | null;
    kid: string | null;
    certificate: string | null;
  };
  ticket_services: { name: string; origin: string; fingerprint: string };
}

/** What the published files say about the other services of this installation. */
export interface PolicyPorts {
  /** Without a reissuing service, apps are not told of renewals. */
  canReissue: boolean;
  ownValidationService: AllowList['services'][number] | undefined;
  publicUrl(): string;
}

export interface Publisher extends Store<PolicyTables>, PolicyPorts {
  files: SignedFiles;
}
