import type { NotNull, SelectQueryBuilder } from 'kysely';
import { after, hours, minutes, seconds } from '#protocol/lib/time.ts';
import { type Centre, type CentreTables, type Db, placeOf } from '../context.ts';
import { type Change, change } from '../log/change.ts';
import type { Letter } from './tables.ts';

/** The pause after each attempt. They outlast greylisting, and end while a result is still news. */
const PAUSES = [seconds(30), minutes(2), minutes(5), minutes(15), minutes(30), hours(1), hours(2)];

type Row = CentreTables['mails'];

export type DueMail = Pick<Row, 'id' | 'organisation_id' | 'about' | 'attempts'>;

/** All that goes into one message. */
export interface Outgoing extends Letter, Pick<Row, 'id' | 'number'> {
  organisationName: string;
  training: boolean;
  queuedAt: Date;
}

/** Runs in the transaction that gives a mail up, so that another way is started exactly once. */
export type OnGivenUp = (change: Change, about: string) => Promise<void>;

export function dueMails(centre: Centre, limit: number): Promise<DueMail[]> {
  return due(centre, centre.db.read).orderBy('number').limit(limit).execute();
}

export function hasAttemptsLeft({ attempts }: DueMail): boolean {
  return attempts <= PAUSES.length;
}

/**
 * Counts an attempt before it is made, so that a crash cannot repeat it without end. Gives nothing
 * for a mail that was cancelled up to this commit.
 */
export async function beginAttempt(centre: Centre, mail: DueMail): Promise<DueMail | undefined> {
  const attempts = mail.attempts + 1;
  const due_at = after(centre.clock.now(), PAUSES[mail.attempts] ?? seconds(0)).getTime();

  const isQueued = await centre.db.write(({ tx }) => changeQueued(tx, mail, { attempts, due_at }));
  return isQueued ? { ...mail, attempts } : undefined;
}

export async function readMail(
  { db, keyring, training }: Centre,
  { id }: DueMail,
): Promise<Outgoing | undefined> {
  const row = await db.read
    .selectFrom('mails')
    .innerJoin('organisations', 'organisations.id', 'organisation_id')
    .select(['number', 'sealed', 'mails.created_at', 'name', 'training'])
    .where('mails.id', '=', id)
    .where('sealed', 'is not', null)
    .$narrowType<{ sealed: NotNull }>()
    .executeTakeFirst();

  return (
    row && {
      ...keyring.openJson(placeOf('mails', id), row.sealed),
      id,
      number: row.number,
      organisationName: row.name,
      training: training || row.training === 1,
      queuedAt: new Date(row.created_at),
    }
  );
}

/** Also marks a mail that was cancelled on its way: it did leave. */
export async function markSent({ db }: Centre, { id }: DueMail): Promise<void> {
  const sent = { state: 'sent', fault: null, sealed: null } as const;

  await db.write(({ tx }) => tx.updateTable('mails').set(sent).where('id', '=', id).execute());
}

export async function markUnavailable({ db }: Centre, mail: DueMail): Promise<void> {
  await db.write(({ tx }) => changeQueued(tx, mail, { fault: 'unavailable' }));
}

export function giveUp(
  centre: Centre,
  mail: DueMail,
  fault: Row['fault'],
  onGivenUp: OnGivenUp | undefined,
): Promise<void> {
  return change(centre, { organisationId: mail.organisation_id, id: null }, async (current) => {
    const wasQueued = await changeQueued(current.tx, mail, {
      state: 'failed',
      fault,
      sealed: null,
    });

    if (wasQueued && mail.about) await onGivenUp?.(current, mail.about);
  });
}

function due({ clock }: Centre, db: Db): SelectQueryBuilder<CentreTables, 'mails', DueMail> {
  return db
    .selectFrom('mails')
    .select(['id', 'organisation_id', 'about', 'attempts'])
    .where('state', '=', 'queued')
    .where('due_at', '<=', clock.now().getTime());
}

async function changeQueued(tx: Db, { id }: DueMail, changes: Partial<Row>): Promise<boolean> {
  const { numUpdatedRows } = await tx
    .updateTable('mails')
    .set(changes)
    .where('id', '=', id)
    .where('state', '=', 'queued')
    .executeTakeFirst();

  return numUpdatedRows > 0n;
}
