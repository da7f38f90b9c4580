import { sha } from '#protocol/lib/sha.ts';
import { printPolicy } from '#protocol/policy/print.ts';
import { readPolicy } from '#protocol/policy/read.ts';
import { POLICY_PATH } from '#protocol/policy/routes.ts';
import type { Policy } from '#protocol/policy/types.ts';
import { ALLOW_LIST_PATH, encodeAllowList } from '#protocol/tickets/allow-list.ts';
import type { Publisher } from './context.ts';
import { readListings } from './listings.ts';
import { PROFILES } from './profiles/index.ts';

const DEFAULT_SOURCE = `${printPolicy(PROFILES['2022-08'])}\n`;

export async function policySource({ db }: Publisher): Promise<string> {
  const row = await db.read.selectFrom('policy').select('source').executeTakeFirst();

  return row?.source ?? DEFAULT_SOURCE;
}

/** A faulty policy throws before anything changes. */
export async function storePolicy({ db }: Publisher, source: string): Promise<Policy> {
  const policy = readPolicy(source);

  await db.write(({ tx }) =>
    tx
      .insertInto('policy')
      .values({ id: 1, source })
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ source }))
      .execute(),
  );

  return policy;
}

/**
 * Brings the signed files up to what is stored (S13). It goes on until a pass changes nothing, so
 * that of two commands at once the slower cannot leave the older state published.
 */
export async function publish(publisher: Publisher): Promise<void> {
  let changed: number;

  do {
    changed = await publisher.files.publish({
      [POLICY_PATH]: await policyFile(publisher),
      [ALLOW_LIST_PATH]: await allowListFile(publisher),
    });
  } while (changed > 0);
}

async function policyFile(publisher: Publisher): Promise<Uint8Array> {
  const policy = readPolicy(await policySource(publisher));
  const renewal = publisher.canReissue ? policy.renewal : undefined;

  return Buffer.from(JSON.stringify({ ...policy, renewal }));
}

async function allowListFile(publisher: Publisher): Promise<Uint8Array> {
  const { providers, services } = await readListings(publisher.db.read);
  const own = publisher.ownValidationService;

  const others = services.map(({ name, origin, fingerprint }) => ({
    name,
    hostname: new URL(origin).hostname,
    fingerprint,
  }));

  return encodeAllowList({
    providers: providers.map(({ identityUrl }) => sha(identityUrl)),
    services: own ? [own, ...others] : others,
  });
}
