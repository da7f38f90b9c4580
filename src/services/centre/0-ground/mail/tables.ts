import type { Sealed } from '#platform/encryption/keyring.ts';

export const MAIL_STATES = ['queued', 'sent', 'failed', 'cancelled'] as const;

/** What a mail says, as it is stored. */
export interface Letter {
  to: string;
  subject: string;
  text: string;
  language: string;
  qrCodes: { text: string; label: string }[];
  files: { name: string; type: string; base64: string }[];
}

export interface MailTables {
  mails: {
    id: string;

    /** Mails leave in this order, so that a cancellation does not overtake its booking. */
    number: number;
    organisation_id: string;

    /** The id of the booking, test or account that the mail concerns. */
    about: string | null;
    state: (typeof MAIL_STATES)[number];
    attempts: number;

    /** Why the last attempt failed. */
    fault: 'refused' | 'unavailable' | null;

    /** Null once the mail has left the queue. */
    sealed: Sealed<Letter> | null;
    due_at: number;
    created_at: number;
  };
}

declare module '../context.ts' {
  interface CentreTables extends MailTables {}
}
