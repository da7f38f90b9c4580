import { changeTogether, collection } from '#app/0-storage/collection.ts';
import type { Holder } from '#protocol/index.ts';
import type { Person } from './person.ts';

const OWNER = 'owner';

/** Whose phone this is. By name, because certificates come and go. */
export const owners = collection<{ id: typeof OWNER; holder: Holder }>('owner');

/** The notice that was last read, under the ids of the certificates that its person had then. */
export const readNotices = collection<{ id: string; notice: string }>('read-notices');

export function setOwner({ holder: { nam, dob } }: Person, isOwner: boolean): Promise<void> {
  return isOwner ? owners.put({ id: OWNER, holder: { nam, dob } }) : owners.remove(OWNER);
}

export function markNoticeRead({ certificates, notice }: Person): Promise<void> {
  return changeTogether(async () =>
    notice ? certificates.map(({ id }) => readNotices.putting({ id, notice: notice.id })) : [],
  );
}
