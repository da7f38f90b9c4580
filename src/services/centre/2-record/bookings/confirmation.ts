import { DateTime } from 'luxon';
import type { Mail } from '../../0-ground/mail/queue.ts';
import type { Language } from '../../1-setup/wording/wording.ts';
import type { PublicSite } from './public-sites.ts';

const TEXTS = {
  de: {
    subject: 'Ihr Testtermin',
    booked: 'Ihr Termin ist gebucht:',
    bring: 'Bringen Sie Ihren Ausweis mit und zeigen Sie am Empfang diesen Code:',
    desk: 'Code für den Empfang',
    app: 'Mit diesem Link kommt Ihr Ergebnis in die App. Er gilt auf einem Telefon. Geben Sie ihn nicht weiter:',
    page: 'Termin ansehen oder absagen:',
  },
  en: {
    subject: 'Your test appointment',
    booked: 'Your appointment is booked:',
    bring: 'Bring your ID, and show this code at the desk:',
    desk: 'Code for the desk',
    app: 'This link brings your result to the app. It works on one phone. Do not pass it on:',
    page: 'See or cancel the appointment:',
  },
  tr: {
    subject: 'Test randevunuz',
    booked: 'Randevunuz alındı:',
    bring: 'Kimliğinizi getirin ve bu kodu kayıt masasında gösterin:',
    desk: 'Kayıt masası için kod',
    app: 'Bu bağlantı sonucunuzu uygulamaya getirir. Tek bir telefonda çalışır. Başkasına vermeyin:',
    page: 'Randevuyu görüntüleyin veya iptal edin:',
  },
};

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
  const t = TEXTS[language];

  const when = DateTime.fromJSDate(at, { zone: site.timeZone })
    .setLocale(language === 'en' ? 'en-GB' : language)
    .toLocaleString({ dateStyle: 'full', timeStyle: 'short' });

  const paragraphs = [
    [t.booked, when, `${site.organisationName}, ${site.name}`, site.address],
    [t.bring, code],
    ...(link ? [[t.app, link]] : []),
    [t.page, page],
  ];

  return {
    language,
    subject: `${t.subject}: ${when}`,
    text: paragraphs.map((lines) => lines.join('\n')).join('\n\n'),
    attachments: [{ qrCode: code, label: t.desk }],
  };
}
