import { readPolicy } from '#protocol/policy/read.ts';
import { POLICY_PATH, POLICY_SERVICE } from '#protocol/policy/routes.ts';
import type { Policy } from '#protocol/policy/types.ts';
import { ALLOW_LIST_PATH, type AllowList, decodeAllowList } from '#protocol/tickets/allow-list.ts';
import { createSignedFileClient, type SignedFileClientOptions } from '../wire/signed-files.ts';

/** Plain JSON, so an app stores it as it is. */
export interface DownloadedPolicy {
  policy: Policy;
  etag: string | undefined;
}

export interface PolicyClient {
  /** Gives nothing while the policy still has that ETag. */
  downloadPolicy(etag?: string): Promise<DownloadedPolicy | undefined>;
  downloadAllowList(): Promise<AllowList>;
}

/**
 * Downloads and verifies the wallet's policy and the allow list for ticket checks. Keep the last
 * policy when a download throws.
 *
 * @throws {ClientError | SignedFileError | PolicyError}
 * @example
 * const newer = await createPolicyClient({ url, pins }).downloadPolicy(stored?.etag);
 */
export function createPolicyClient(options: SignedFileClientOptions): PolicyClient {
  const files = createSignedFileClient(POLICY_SERVICE, options);

  return {
    async downloadPolicy(etag) {
      const file = await files.downloadIfChanged(POLICY_PATH, etag);

      return (
        file && { policy: readPolicy(new TextDecoder().decode(file.payload)), etag: file.etag }
      );
    },

    downloadAllowList: async () => decodeAllowList((await files.download(ALLOW_LIST_PATH)).payload),
  };
}
