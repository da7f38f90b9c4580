import { createPolicyClient, type PolicyClient } from '#client/browser.ts';
import { POLICY_SERVICE } from '#protocol/policy/routes.ts';
import { exclusively } from '../../0-storage/locks.ts';
import { withPins } from '../../1-basics/server/pins.ts';
import { CURRENT, policies } from './stored-policy.ts';

export function withPolicyClient<Result>(
  download: (client: PolicyClient) => Promise<Result>,
): Promise<Result> {
  return withPins(POLICY_SERVICE, (pins) =>
    download(createPolicyClient({ url: location.origin, pins })),
  );
}

/** A policy that is faulty or wrongly signed throws, and the stored one stays. */
export async function refreshPolicy(): Promise<void> {
  // One at a time, or a slow download could overwrite a later one.
  await exclusively('policy', async () => {
    const stored = await policies.get(CURRENT);
    const newer = await withPolicyClient((client) => client.downloadPolicy(stored?.etag));

    if (newer) await policies.put({ ...newer, id: CURRENT });
  });
}
