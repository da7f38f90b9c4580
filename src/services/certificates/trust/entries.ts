import { SetupError } from '#platform/base/errors.ts';
import { inChunks } from '#platform/database/database.ts';
import type { Certificates } from '../ground/context.ts';
import type { TrustEntries } from './tables.ts';
import { markUnpublished } from './unpublished.ts';

type Kind = keyof TrustEntries;

/** What an operator calls an entry. What stands before an @ names all versions or languages. */
export const NAMES: { [Name in Kind]: (entry: TrustEntries[Name]) => string } = {
  signers: ({ kid }) => kid,
  rules: ({ Identifier, Version }) => `${Identifier}@${Version}`,
  'value-sets': ({ id, language }) => `${id}@${language}`,
};

export async function readEntries<Name extends Kind>(
  { db, keyring }: Certificates,
  kind: Name,
): Promise<TrustEntries[Name][]> {
  const wanted: Kind = kind;
  const rows = await db.read
    .selectFrom('trust_entries')
    .select(['name', 'sealed'])
    .where('kind', '=', wanted)
    .execute();

  // Sorted here, because the engines order text differently.
  return rows
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, sealed }) => keyring.openJson<TrustEntries[Name]>(placeOf(kind, name), sealed));
}

/** Stores all entries or none, each in place of one with its name. Says how many were news. */
export async function storeEntries<Name extends Kind>(
  certificates: Certificates,
  kind: Name,
  entries: TrustEntries[Name][],
): Promise<number> {
  const { db, keyring } = certificates;
  const stored = new Set(
    (await readEntries(certificates, kind)).map((entry) => JSON.stringify(entry)),
  );

  const rows = [...new Map(entries.map((entry) => [NAMES[kind](entry), entry]))]
    .filter(([, entry]) => !stored.has(JSON.stringify(entry)))
    .map(([name, entry]) => ({ kind, name, sealed: keyring.sealJson(placeOf(kind, name), entry) }));
  if (rows.length === 0) return 0;

  await db.write(async ({ tx, lock }) => {
    await lock('trust');
    await markUnpublished(tx, 'lists');

    for (const chunk of inChunks(rows)) {
      await tx
        .insertInto('trust_entries')
        .values(chunk)
        .onConflict((conflict) =>
          conflict
            .columns(['kind', 'name'])
            .doUpdateSet((row) => ({ sealed: row.ref('excluded.sealed') })),
        )
        .execute();
    }
  });

  return rows.length;
}

/** Removes all that the names stand for, or nothing if one of them is unknown. */
export function removeEntries({ db }: Certificates, kind: Kind, names: string[]): Promise<number> {
  return db.write(async ({ tx, lock }) => {
    await lock('trust');

    const rows = await tx
      .selectFrom('trust_entries')
      .select('name')
      .where('kind', '=', kind)
      .execute();
    const doomed = new Set(
      names.flatMap((wanted) => {
        const found = rows.filter(({ name }) => name === wanted || name.startsWith(`${wanted}@`));
        if (found.length === 0) throw unknownName(kind, wanted);

        return found.map(({ name }) => name);
      }),
    );

    for (const chunk of inChunks([...doomed])) {
      await tx
        .deleteFrom('trust_entries')
        .where('kind', '=', kind)
        .where('name', 'in', chunk)
        .execute();
    }

    await markUnpublished(tx, 'lists');
    return doomed.size;
  });
}

export function unknownName(kind: string, name: string): SetupError {
  const message = `"${name}" is not among the imported ${kind}. See "befund trust list ${kind}".`;

  return new SetupError('unknown-name', message);
}

function placeOf(kind: Kind, name: string): string {
  return `trust_entries/${kind}/${name}`;
}
