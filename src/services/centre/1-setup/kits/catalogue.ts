import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import { RAPID_TEST_KINDS } from '#protocol/results/codes.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { id, line, newId, plainDate } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';

const MAX_KITS = 1000;

export interface KitTables {
  /** `details` is JSON. */
  kits: { id: string; organisation_id: string; details: string };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends KitTables {}
}

export const kitDetails = z.object({
  code: line(40).describe("Its id on the authority's list, such as AT116/21."),
  name: line(80),
  manufacturer: line(80).optional(),
  kind: z.enum(RAPID_TEST_KINDS),
  euId: z
    .string()
    .regex(/^\d{1,10}$/, { error: 'must be digits' })
    .optional()
    .describe("An antigen kit's id on the EU's common list. EU certificates need it."),
  minutes: z.int().min(1).max(240).describe('Until the result can be read.'),
  windowMinutes: z
    .int()
    .min(1)
    .max(240)
    .optional()
    .describe('For how long it can be read after that. Default: 15.'),
  lots: z
    .array(z.object({ number: line(40), expiresOn: plainDate }))
    .max(100)
    .refine((lots) => new Set(lots.map(({ number }) => number)).size === lots.length, {
      error: 'must have distinct numbers',
    }),
  retired: z.boolean().default(false).describe('A retired kit is offered at no site.'),
});

export const kit = kitDetails.extend({ id });

export type KitDetails = z.output<typeof kitDetails>;
export type Kit = z.output<typeof kit>;

export async function kitsOf(db: Db, organisationId: string): Promise<Kit[]> {
  const rows = await db
    .selectFrom('kits')
    .selectAll()
    .where('organisation_id', '=', organisationId)
    .execute();

  return rows
    .map((row): Kit => ({ ...JSON.parse(row.details), id: row.id }))
    .sort((one, other) => one.name.localeCompare(other.name));
}

/** Lists print a kit's id in many ways: `AT116/21`, `at 116/21`. */
export function isSameCode(one: string, other: string): boolean {
  const bare = (code: string): string => code.replace(/\s/g, '').toUpperCase();

  return bare(one) === bare(other);
}

/** Adds a kit, or with `kitId` changes one. Tests keep the details that they were run with. */
export function saveKit(
  centre: Centre,
  actor: Actor,
  entered: KitDetails,
  kitId?: string,
): Promise<string> {
  return change(centre, actor, async ({ tx, record }) => {
    const all = await kitsOf(tx, actor.organisationId);
    const others = all.filter((other) => other.id !== kitId);

    if (kitId && others.length === all.length) throw unknownKit();

    if (others.length >= MAX_KITS) {
      throw new HttpError(409, 'too-many-kits', `A catalogue holds ${MAX_KITS} kits.`);
    }

    if (others.some(({ code }) => isSameCode(code, entered.code))) {
      throw new HttpError(409, 'kit-exists', 'The catalogue has a kit with this id.', ['code']);
    }

    const details = JSON.stringify(entered);
    const row = { id: kitId ?? newId(), organisation_id: actor.organisationId, details };

    await tx
      .insertInto('kits')
      .values(row)
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ details }))
      .execute();

    await record({ action: 'kit-changed' });
    return row.id;
  });
}

export function unknownKit(): HttpError {
  return new HttpError(404, 'unknown-kit', 'The catalogue has no such kit.');
}
