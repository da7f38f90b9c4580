import { useQuery } from '@tanstack/react-query';
import type { Held } from '#app/2-records/certificates/held.ts';
import { storedLists, trust } from '#app/2-records/trust/stored-trust.ts';
import { checkForCountry } from '#protocol/certificates/travel.ts';
import { NO_TRUST_LISTS } from '#protocol/certificates/trust-lists.ts';
import type { CountryCheck } from '#protocol/index.ts';

/** Nothing until both a country and a time are chosen. */
export function useCountryCheck(held: Held, country: string, at: Date): CountryCheck | undefined {
  const { id, certificate, state } = held;

  async function check(): Promise<CountryCheck> {
    const lists = (await storedLists()) ?? NO_TRUST_LISTS;
    const checked = await checkForCountry(certificate, lists, { country, at });

    // The wallet can know of a revocation that the lists do not have yet.
    const isBarred = state === 'revoked' || state === 'blocked';
    return isBarred ? { ...checked, state, result: 'technical-failure' } : checked;
  }

  return useQuery({
    queryKey: ['stored', trust.name, { id, state, country, at: at.getTime() }],
    queryFn: check,
    enabled: country !== '' && !Number.isNaN(at.getTime()),
    gcTime: 0,
  }).data;
}
