import { z } from 'zod';
import { textsIn } from '#platform/base/catalogues.ts';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { line } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';

/** Who pays for a test: the public purse, which is billed, or the person. */
export const PAYERS = ['public', 'self'] as const;

export const reasonId = z.string().regex(/^[A-Za-z0-9-]{1,24}$/, { error: 'must be an id' });

export const reason = z.object({
  id: reasonId,
  name: z.object({ de: line(60), en: line(60) }),
  payer: z.enum(PAYERS),
  offered: z.boolean().describe('A reason is never removed, because old tests are counted by it.'),
});

const daysFrom = (least: number): z.ZodNumber => z.int().min(least).max(3660);

/** The least values keep a slip of the finger from erasing what the day's work still needs. */
const retention = z.object({
  bookingDays: daysFrom(1).describe('For bookings and lists, from the day of the visit.'),
  contactDays: daysFrom(21).describe('For phone number, e-mail address and note.'),
  recordDays: daysFrom(30).describe('For all else of a test.'),
  logDays: daysFrom(90).describe('For entries of the log.'),
});

export const contact = line(300).describe('How the privacy notices say to reach it.');

export const organisationSetup = z.object({
  name: line(80),
  contact: contact.optional(),
  reasons: z
    .array(reason)
    .max(40)
    .refine((all) => all.some(({ offered }) => offered), { error: 'must offer one' })
    .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, {
      error: 'must have distinct ids',
    }),
  retention,
});

export type OrganisationSetup = z.output<typeof organisationSetup>;
export type Reason = z.output<typeof reason>;

const REASONS = [
  ['citizen', 'public'],
  ['contact', 'public'],
  ['outbreak', 'public'],
  ['prevention', 'public'],
  ['confirmation', 'public'],
  ['self-paid', 'self'],
] as const;

export function firstSetup(): Omit<OrganisationSetup, 'name'> {
  const [de, en] = [textsIn('de', 'office.reasons'), textsIn('en', 'office.reasons')];

  return {
    reasons: REASONS.map(([id, payer]) => ({
      id,
      name: { de: de(id), en: en(id) },
      payer,
      offered: true,
    })),
    retention: { bookingDays: 7, contactDays: 90, recordDays: 1095, logDays: 1095 },
  };
}

export async function setupOf(db: Db, organisationId: string): Promise<OrganisationSetup> {
  const { name, setup } = await db
    .selectFrom('organisations')
    .select(['name', 'setup'])
    .where('id', '=', organisationId)
    .executeTakeFirstOrThrow();

  return { name, ...JSON.parse(setup) };
}

export function changeSetup(centre: Centre, actor: Actor, next: OrganisationSetup): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    const current = await setupOf(tx, actor.organisationId);

    if (current.reasons.some(({ id }) => !next.reasons.some((kept) => kept.id === id))) {
      throw new HttpError(409, 'reason-removed', 'A reason can be withheld, but not removed.');
    }

    // A program that does not know a field leaves it as it is.
    const { name, ...setup } = { ...current, ...next };
    await tx
      .updateTable('organisations')
      .set({ name, setup: JSON.stringify(setup) })
      .where('id', '=', actor.organisationId)
      .execute();

    await record({ action: 'organisation-changed' });
  });
}

/** Without an id, the first that is offered. */
export async function requireReason(db: Db, actor: Actor, id?: string): Promise<Reason> {
  const { reasons } = await setupOf(db, actor.organisationId);

  const found = reasons.find((other) => other.offered && other.id === (id ?? other.id));
  if (!found) throw new HttpError(400, 'unknown-reason', 'No such reason is offered.', ['reason']);

  return found;
}
