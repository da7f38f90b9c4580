import { useQueries } from '@tanstack/react-query';
import { useCollection } from '#app/0-storage/collection.ts';
import { begunRegistrations } from '#app/2-records/holdings/begun-registration.ts';
import { seconds } from '#protocol/lib/time.ts';

/** The fingerprints of the codes that a form on the screen has sent, and whose outcome it shows. */
export const attended = new Set<string>();

/** Finishes the registrations that were begun, without a new scan (A13). Used once, at the top. */
export function useFinishing(): void {
  const unfinished = useCollection(begunRegistrations).data?.filter((one) => 'secret' in one) ?? [];

  useQueries({
    queries: unfinished.map(({ id, fingerprint }) => ({
      queryKey: ['registration', id],
      async queryFn() {
        if (!attended.has(fingerprint))
          await (await import('./register.ts')).finishRegistration(id);

        return null;
      },
      refetchInterval: seconds(5),
      gcTime: 0,
    })),
  });
}
