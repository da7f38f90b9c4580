/** Mails to staff. Nobody knows which language they read, so each has the portal's two. */

import type { Actor } from '../../0-ground/actor.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { eraseMails, queueMail } from '../../0-ground/mail/queue.ts';

type Recipient = Pick<Actor, 'id' | 'name' | 'email' | 'organisationId' | 'organisationName'>;

interface Letter {
  subject: string;
  de: string[];
  en: string[];
}

export function mailTopicOf(staffId: string): string {
  return `staff/${staffId}`;
}

export function mailInvitation(centre: Centre, tx: Db, to: Recipient, link: string): Promise<void> {
  return mailLink(centre, tx, to, {
    subject: 'Ihr Zugang zum Portal / Your access to the portal',
    de: [
      `${to.organisationName} lädt Sie in das Portal der Teststelle ein. Richten Sie hier Ihren Zugang ein:`,
      link,
      'Sie brauchen dafür eine Authenticator-App. Der Link gilt einmal, drei Tage lang.',
    ],
    en: [
      `${to.organisationName} invites you to the test centre's portal. Set up your access here:`,
      link,
      'You will need an authenticator app. The link works once, for three days.',
    ],
  });
}

export function mailReset(centre: Centre, tx: Db, to: Recipient, link: string): Promise<void> {
  return mailLink(centre, tx, to, {
    subject: 'Neues Passwort / New password',
    de: [
      'mit diesem Link und dem Code aus Ihrer Authenticator-App setzen Sie ein neues Passwort:',
      link,
      'Er gilt einmal, eine Stunde lang. Wenn Sie ihn nicht angefordert haben, brauchen Sie nichts zu tun.',
    ],
    en: [
      'Set a new password with this link and the code from your authenticator app:',
      link,
      'It works once, for an hour. If you did not ask for it, you need do nothing.',
    ],
  });
}

/** Tells the owner, in case it was someone else. */
export function mailChangeNotice(centre: Centre, tx: Db, to: Recipient): Promise<void> {
  return mail(centre, tx, to, {
    subject: 'Ihr Zugang wurde geändert / Your access was changed',
    de: [
      'das Passwort oder der zweite Faktor Ihres Kontos wurde geändert.',
      `Wenn Sie das nicht waren, lassen Sie Ihren Zugang sofort von der Verwaltung (${to.organisationName}) zurücksetzen.`,
    ],
    en: [
      'The password or the second factor of your account was changed.',
      `If that was not you, ask an admin of ${to.organisationName} to reset your access at once.`,
    ],
  });
}

/** A new link voids the last, so the mail with that one need not leave any more. */
async function mailLink(centre: Centre, tx: Db, to: Recipient, letter: Letter): Promise<void> {
  const about = mailTopicOf(to.id);

  await eraseMails(tx, [about]);
  await mail(centre, tx, to, { ...letter, about });
}

function mail(
  centre: Centre,
  tx: Db,
  { name, email, organisationId }: Recipient,
  { subject, de, en, about }: Letter & { about?: string },
): Promise<void> {
  const text = [`Guten Tag ${name},`, ...de, '– – –', `Hello ${name},`, ...en].join('\n\n');

  return queueMail(centre, tx, { organisationId, to: email, subject, text, about });
}
