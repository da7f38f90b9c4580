import { useQuery } from '@tanstack/react-query';
import { days } from '#protocol/lib/time.ts';
import { changeTogether, collection } from '../../0-storage/collection.ts';
import type { Change } from '../../0-storage/vault.ts';
import { useSurelyPast } from '../../1-basics/server/useSurelyPast.ts';
import { clock } from '../../1-basics/time/clock.ts';
import { certificates, type StoredCertificate } from './stored-certificate.ts';
import { type StoredTest, tests } from './stored-test.ts';

const KEPT_FOR = days(30);

/** A removed test or certificate, under the id that it had (A7). */
export type Binned = { id: string; removedAt: number } & (
  | { test: StoredTest }
  | { certificate: StoredCertificate }
);

export const bin = collection<Binned>('bin');

export function erasedAt({ removedAt }: Binned): number {
  return removedAt + KEPT_FOR;
}

export function binningTest(test: StoredTest): Change[] {
  return [tests.removing(test.id), bin.putting({ id: test.id, removedAt: clock.now(), test })];
}

export function binningCertificate(certificate: StoredCertificate): Change[] {
  const { id } = certificate;

  return [certificates.removing(id), bin.putting({ id, removedAt: clock.now(), certificate })];
}

export function binTest(id: string): Promise<void> {
  return changeTogether(async () => {
    const test = await tests.get(id);

    return test ? binningTest(test) : [];
  });
}

export function binCertificate(id: string): Promise<void> {
  return changeTogether(async () => {
    const certificate = await certificates.get(id);

    return certificate ? binningCertificate(certificate) : [];
  });
}

export function restore(id: string): Promise<void> {
  return changeTogether(async () => {
    const binned = await bin.get(id);
    if (!binned) return [];

    const back =
      'test' in binned ? tests.putting(binned.test) : certificates.putting(binned.certificate);

    return [bin.removing(id), back];
  });
}

export function eraseFromBin(isDue: (binned: Binned) => boolean): Promise<void> {
  return changeTogether(async () =>
    (await bin.all()).filter(isDue).map(({ id }) => bin.removing(id)),
  );
}

/** Erases what has had its 30 days, whenever the server has told the time. Used once, at the top. */
export function useBinExpiry(): void {
  const past = useSurelyPast();

  useQuery({
    queryKey: ['bin-expiry', past],
    queryFn: () => eraseFromBin((binned) => erasedAt(binned) <= past).then(() => null),
    gcTime: 0,
  });
}
