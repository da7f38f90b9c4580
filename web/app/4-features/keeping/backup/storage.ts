import { changeTogether, undisturbed } from '#app/0-storage/collection.ts';
import { askToPersist } from '#app/0-storage/persistence.ts';
import { type Change, readAll } from '#app/0-storage/vault.ts';
import { rememberedOperator } from '#app/1-basics/server/useOperator.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { type Collections, type Contents, NAMES } from './contents.ts';
import { BackupError } from './file.ts';
import { mergeOf } from './merge.ts';

export async function gatherContents(): Promise<Contents> {
  // In between two reads, a test could move to the recycle bin and be missed.
  const collections = await undisturbed(readCollections);

  return { createdAt: clock.now(), host: location.host, training: isTraining(), collections };
}

/** Adds all that is missing, or nothing. Says whether anything was. */
export async function restoreContents({ training, collections }: Contents): Promise<boolean> {
  if (training && !isTraining()) throw new BackupError('training');

  let changes: Change[] = [];

  await changeTogether(async () => {
    changes = mergeOf(await readCollections(), collections);

    return changes;
  });

  void askToPersist();
  return changes.length > 0;
}

async function readCollections(): Promise<Collections> {
  const reading = NAMES.map(async (name) => [name, await readAll(name)]);

  return Object.fromEntries(await Promise.all(reading));
}

function isTraining(): boolean {
  return rememberedOperator()?.training ?? false;
}
