import { DateTime } from 'luxon';
import { LANGUAGES, type Language } from '#locales/languages.ts';
import { textsIn } from '#platform/base/catalogues.ts';
import type { Mail } from '../../0-ground/mail/queue.ts';
import type { PublicSite } from './public-sites.ts';

interface Facts {
  site: PublicSite;
  at: Date;
  code: string;
  page: string;
  link: string | undefined;
}

/** It quotes nothing that the sender of the form typed, so nobody can send words through it. */
export function confirmationMail(
  language: Language,
  { site, at, code, page, link }: Facts,
): Pick<Mail, 'subject' | 'text' | 'attachments' | 'language'> {
  const t = textsIn(language, 'centre.bookingMail');

  const when = DateTime.fromJSDate(at, { zone: site.timeZone })
    .setLocale(LANGUAGES[language].locale)
    .toLocaleString({ dateStyle: 'full', timeStyle: 'short' });

  const paragraphs = [
    [t('booked'), when, `${site.organisationName}, ${site.name}`, site.address],
    [t('bring'), code],
    ...(link ? [[t('app'), link]] : []),
    [t('page'), page],
  ];

  return {
    language,
    subject: t('subject', { when }),
    text: paragraphs.map((lines) => lines.join('\n')).join('\n\n'),
    attachments: [{ qrCode: code, label: t('desk') }],
  };
}
