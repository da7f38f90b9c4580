import { randomUUID, X509Certificate } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { days } from '#protocol/lib/time.ts';
import { publishedKeyOf } from '#protocol/tickets/identity.ts';
import { PROFILES } from '#services/policy/profiles/index.ts';
import { ticketCodeOf } from '../../examples/booking-provider/bookings.ts';
import { startProvider } from '../../examples/booking-provider/server.ts';
import { createIssuer } from './certificates.ts';

export const JANSSEN = 'EU/1/20/1525';

export const daysAgo = (count) => new Date(Date.now() - days(count));

/** The local date, as the wallet counts days. */
export const dayAgo = (count) => daysAgo(count).toLocaleDateString('sv');

/** The August 2022 profile with some sections replaced, as an operator's file. */
export function policyWith({ terms, ...sections }) {
  const profile = PROFILES['2022-08'];

  return JSON.stringify(
    { ...profile, terms: { ...profile.terms, ...terms }, ...sections },
    null,
    2,
  );
}

export const inEveryLanguage = (text) => ({ de: text, en: text, tr: text });

export async function trustedIssuer(network) {
  const issuer = await createIssuer();
  await network.installation.certificates.trust.addSigners([issuer.certificate]);

  return issuer;
}

/** Runs the example provider against the network's validation service. */
export async function startRailway(network, { name = 'Nordbahn', listed = true } = {}) {
  const identity = await network.installation.authority.issueClient(name);
  const validationUrl = `${network.endpoints.public}/validation`;

  const { url, provider, close } = await startProvider({ ...identity, validationUrl, port: 0 });
  onTestFinished(close);

  const key = publishedKeyOf(new X509Certificate(identity.cert).raw);
  const listing = { name, identityUrl: `${url}/identity`, key };
  if (listed) await network.installation.status.policy.addProvider(listing);

  /** For the holder of the certificates that `mint` makes by default. */
  async function book(changes) {
    const holder = { familyName: 'WEISSMUELLER', givenName: 'JOERG', birthDate: '1984-03-07' };
    const booking = { id: randomUUID(), ...holder, country: 'AT', ...changes };
    provider.bookings.set(booking.id, booking);

    return { booking, code: await ticketCodeOf(provider, booking) };
  }

  return { ...provider, url, book, close };
}
