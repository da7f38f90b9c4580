import { SetupError } from '#platform/base/errors.ts';
import type { Queries } from '#platform/database/database.ts';
import { checkPeerName } from '#platform/peers/admissions.ts';
import type { PublishedKey } from '#protocol/tickets/identity.ts';
import { isSecureUrl } from '#protocol/tickets/urls.ts';
import type { PolicyTables, Publisher } from './context.ts';

/** Every origin goes into one header, which proxies limit. */
const MAX_LISTINGS = 100;
const MAX_URL_CHARACTERS = 500;

export interface ListedProvider {
  name: string;

  /** Exactly as its QR codes spell it. */
  identityUrl: string;

  /** Where its access tokens come from, if that is another origin. */
  tokenOrigin: string | undefined;

  /** The key of its access tokens, which admits it to our own validation service. */
  key: PublishedKey | undefined;
}

export type ListedService = PolicyTables['ticket_services'];

export interface Listings {
  providers: ListedProvider[];
  services: ListedService[];
}

export async function readListings(db: Queries<PolicyTables>): Promise<Listings> {
  const providers = await db.selectFrom('ticket_providers').selectAll().orderBy('name').execute();

  return {
    providers: providers.map(({ name, identity_url, token_origin, kid, certificate }) => ({
      name,
      identityUrl: identity_url,
      tokenOrigin: token_origin ?? undefined,
      key: kid && certificate ? { kid, certificate } : undefined,
    })),
    services: await db.selectFrom('ticket_services').selectAll().orderBy('name').execute(),
  };
}

export async function addProvider({ db }: Publisher, provider: ListedProvider): Promise<void> {
  const { name, identityUrl, tokenOrigin, key } = provider;
  originOf(identityUrl);

  const row = {
    name,
    identity_url: identityUrl,
    token_origin: tokenOrigin === undefined ? null : originOf(tokenOrigin),
    kid: key?.kid ?? null,
    certificate: key?.certificate ?? null,
  };

  await db.write(async ({ tx, lock }) => {
    await lock('listings');
    const listings = await readListings(tx);
    checkRoomFor(name, listings);

    for (const other of listings.providers) {
      if (other.identityUrl === identityUrl) refuse(`"${other.name}" is listed with that URL.`);
      if (key && other.key?.kid === key.kid) refuse(`"${other.name}" is listed with that kid.`);
    }

    await tx.insertInto('ticket_providers').values(row).execute();
  });
}

export async function addService({ db }: Publisher, service: ListedService): Promise<void> {
  const row = { ...service, origin: originOf(service.origin) };

  await db.write(async ({ tx, lock }) => {
    await lock('listings');
    checkRoomFor(row.name, await readListings(tx));

    await tx.insertInto('ticket_services').values(row).execute();
  });
}

export function removeListing({ db }: Publisher, name: string): Promise<void> {
  return db.write(async ({ tx }) => {
    for (const table of ['ticket_providers', 'ticket_services'] as const) {
      const removed = await tx.deleteFrom(table).where('name', '=', name).executeTakeFirst();
      if (removed.numDeletedRows > 0) return;
    }

    refuse(`"${name}" is not on the allow list.`);
  });
}

function checkRoomFor(name: string, { providers, services }: Listings): void {
  const all = [...providers, ...services];
  checkPeerName(name);

  if (all.some((other) => other.name === name)) refuse(`"${name}" is listed. Remove it first.`);
  if (all.length >= MAX_LISTINGS) refuse(`The allow list holds at most ${MAX_LISTINGS} entries.`);
}

/** A host name goes into a content security policy, where `*` and `;` would mean something. */
function originOf(url: string): string {
  const isPlain = url.length <= MAX_URL_CHARACTERS && !/\s/.test(url);

  if (!isPlain || !isSecureUrl(url) || !/^[a-z0-9.-]+$/.test(new URL(url).hostname)) {
    refuse(
      `"${url}" is not an https URL of at most ${MAX_URL_CHARACTERS} characters. ` +
        'Only localhost and 127.0.0.1 may use http.',
    );
  }

  return new URL(url).origin;
}

function refuse(message: string): never {
  throw new SetupError('allow-list', message);
}
