import { sql } from 'kysely';
import { fromChunks, inChunks } from '#platform/database/database.ts';
import { type Centre, type CentreTables, type Db, placeOf } from '../context.ts';
import { newId } from '../fields.ts';
import type { Letter } from './tables.ts';

/** Far above a certificate as PDF, and below what any mail server takes. */
const MAX_FILE_BYTES = 2 * 1024 * 1024;

/** Coarse enough that a row's length does not tell one kind of mail from another. */
const SEALED_BLOCK_BYTES = 4096;

export type Attachment =
  { qrCode: string; label: string } | { name: string; type: string; content: Uint8Array };

export interface Mail {
  organisationId: string;
  to: string;
  subject: string;

  /** Plain text, with an empty line between paragraphs. */
  text: string;

  /** German unless it says otherwise. */
  language?: string;

  /** A QR code is shown below the text. */
  attachments?: Attachment[];

  /** The id of the booking, test or account that the mail concerns. */
  about?: string;
}

export type MailState = Pick<CentreTables['mails'], 'state' | 'attempts' | 'fault'> & {
  queuedAt: number;
};

/** The mail leaves if, and only if, the caller's transaction is committed. */
export async function queueMail({ keyring, clock }: Centre, tx: Db, mail: Mail): Promise<void> {
  const id = newId();
  const now = clock.now().getTime();

  await tx
    .insertInto('mails')
    .values({
      id,
      number: sql<number>`(select coalesce(max(number), 0) + 1 from mails)`,
      organisation_id: mail.organisationId,
      about: mail.about ?? null,
      state: 'queued',
      attempts: 0,
      sealed: keyring.sealJson(placeOf('mails', id), toLetter(mail), SEALED_BLOCK_BYTES),
      due_at: now,
      created_at: now,
    })
    .execute();
}

/** Returns how many were still queued. */
export async function cancelMails(tx: Db, about: string): Promise<number> {
  const { numUpdatedRows } = await tx
    .updateTable('mails')
    .set({ state: 'cancelled', sealed: null })
    .where('about', '=', about)
    .where('state', '=', 'queued')
    .executeTakeFirst();

  return Number(numUpdatedRows);
}

export async function eraseMails(tx: Db, abouts: string[]): Promise<void> {
  for (const chunk of inChunks(abouts)) {
    await tx.deleteFrom('mails').where('about', 'in', chunk).execute();
  }
}

/** The oldest first. */
export function mailsAbout(db: Db, about: string): Promise<MailState[]> {
  return db
    .selectFrom('mails')
    .select(['state', 'attempts', 'fault', 'created_at as queuedAt'])
    .where('about', '=', about)
    .orderBy('number')
    .execute();
}

function toLetter({ to, subject, text, language = 'de', attachments = [] }: Mail): Letter {
  const qrCodes = attachments.filter((attachment) => 'qrCode' in attachment);
  const files = attachments.filter((attachment) => 'content' in attachment);

  if (files.reduce((sum, { content }) => sum + content.length, 0) > MAX_FILE_BYTES) {
    throw new RangeError("A mail's attachments are larger than 2 MiB.");
  }

  return {
    to,
    subject,
    text,
    language,
    qrCodes: qrCodes.map(({ qrCode, label }) => ({ text: qrCode, label })),
    files: files.map(({ name, type, content }) => ({
      name,
      type,
      base64: Buffer.from(content).toString('base64'),
    })),
  };
}

/** The state of the newest mail about each. */
export async function lastMailsAbout(
  db: Db,
  abouts: string[],
): Promise<Map<string | null, MailState['state']>> {
  const rows = await fromChunks(abouts, (chunk) =>
    db
      .selectFrom('mails')
      .select(['about', 'state'])
      .where('about', 'in', chunk)
      .orderBy('number')
      .execute(),
  );

  return new Map(rows.map(({ about, state }) => [about, state]));
}
