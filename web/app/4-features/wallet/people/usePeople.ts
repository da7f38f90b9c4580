import { useMemo } from 'react';
import { useParams } from 'react-router';
import { useCollection } from '#app/0-storage/collection.ts';
import { useNow } from '#app/1-basics/time/useNow.ts';
import { useWallet } from '#app/2-records/certificates/useWallet.ts';
import { policies } from '#app/2-records/trust/stored-policy.ts';
import { useTrustLists } from '#app/2-records/trust/stored-trust.ts';
import { seconds } from '#protocol/lib/time.ts';
import { owners, readNotices } from './marks.ts';
import { type Person, peopleIn } from './person.ts';

/** A status changes with the time alone: at midnight, and when a test lapses. */
const STEP = seconds(5);

/** Everyone in the wallet with their status as of now, worked out offline. `undefined` at first. */
export function usePeople(): Person[] | undefined {
  const wallet = useWallet().data;
  const stored = useCollection(policies).data;
  const owner = useCollection(owners).data;
  const read = useCollection(readNotices).data;
  const boosterRules = useTrustLists()?.boosterRules;
  const time = Math.floor(useNow() / STEP) * STEP;

  return useMemo(() => {
    if (!wallet || !stored || !owner || !read) return undefined;

    return peopleIn(wallet, {
      at: new Date(time),
      policy: stored[0]?.policy,
      owner: owner[0]?.holder,
      readNotices: read,
      boosterRules,
    });
  }, [wallet, stored, owner, read, boosterRules, time]);
}

/** The person who holds the certificate that the address names. `null` if nobody does. */
export function useNamedPerson(): Person | null | undefined {
  const { id } = useParams();
  const people = usePeople();

  return people && (people.find((one) => one.certificates.some((held) => held.id === id)) ?? null);
}
