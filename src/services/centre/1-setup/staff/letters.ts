/** Mails to staff. Nobody knows which language they read, so each has the portal's two. */

import { textsIn } from '#platform/base/catalogues.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { inBoth, OFFICE_LANGUAGES } from '../../0-ground/bilingual.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { eraseMails, queueMail } from '../../0-ground/mail/queue.ts';

type Recipient = Pick<Actor, 'id' | 'name' | 'email' | 'organisationId' | 'organisationName'>;

interface Letter {
  kind: 'invitation' | 'reset' | 'change';
  link?: string;
}

export function mailTopicOf(staffId: string): string {
  return `staff/${staffId}`;
}

export function mailInvitation(centre: Centre, tx: Db, to: Recipient, link: string): Promise<void> {
  return mailLink(centre, tx, to, { kind: 'invitation', link });
}

export function mailReset(centre: Centre, tx: Db, to: Recipient, link: string): Promise<void> {
  return mailLink(centre, tx, to, { kind: 'reset', link });
}

/** Tells the owner, in case it was someone else. */
export function mailChangeNotice(centre: Centre, tx: Db, to: Recipient): Promise<void> {
  return mail(centre, tx, to, { kind: 'change' });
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
  { name, email, organisationId, organisationName: organisation }: Recipient,
  { kind, link, about }: Letter & { about?: string },
): Promise<void> {
  const versions = OFFICE_LANGUAGES.map((language) => {
    const t = textsIn(language, 'office.letters');

    return [
      t('greeting', { name }),
      t(`${kind}.opening`, { organisation }),
      ...(link ? [link] : []),
      t(`${kind}.closing`, { organisation }),
    ].join('\n\n');
  });

  const subject = inBoth(`letters.${kind}.subject`).join(' / ');
  const text = versions.join('\n\n– – –\n\n');

  return queueMail(centre, tx, { organisationId, to: email, subject, text, about });
}
