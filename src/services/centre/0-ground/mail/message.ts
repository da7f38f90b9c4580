import type { SendMailOptions } from 'nodemailer';
import { directionOf, isLanguage } from '#locales/languages.ts';
import { textsIn } from '#platform/base/catalogues.ts';
import type { Centre } from '../context.ts';
import type { Outgoing } from './attempts.ts';

/** Without a mail server, no sender has to be set. */
const NO_SENDER = 'befund@localhost';

/** The message as plain text and as HTML, which says the same and shows the QR codes. */
export async function composeMessage(centre: Centre, queued: Outgoing): Promise<SendMailOptions> {
  const { toBuffer } = await import('qrcode');
  const mail = queued.training ? markedAsTraining(queued) : queued;
  const sender = centre.settings.mailFrom ?? NO_SENDER;

  const pictures = mail.qrCodes.map(async ({ text }, index) => ({
    cid: contentIdOf(mail, index),
    filename: `qr-code-${index + 1}.png`,
    content: await toBuffer(text, { errorCorrectionLevel: 'M', scale: 6 }),
  }));
  const files = mail.files.map(({ name, type, base64 }) => ({
    filename: name,
    contentType: type,
    content: Buffer.from(base64, 'base64'),
  }));

  return {
    // As objects, so that nothing in a name or address is read as a list of addresses.
    from: { name: mail.organisationName, address: sender },
    to: { name: '', address: mail.to },
    subject: mail.subject.replace(/\s+/g, ' '),
    text: mail.text,
    html: asHtml(centre, mail),
    attachments: [...(await Promise.all(pictures)), ...files],

    // The same at every attempt, so that a mailbox can drop a repeat.
    messageId: `<${mail.id}@${sender.split('@')[1]}>`,
    date: mail.queuedAt,
    headers: { 'Auto-Submitted': 'auto-generated', 'Content-Language': mail.language },
    disableFileAccess: true,
    disableUrlAccess: true,
  };
}

function markedAsTraining(mail: Outgoing): Outgoing {
  const t = textsIn(isLanguage(mail.language) ? mail.language : 'en', 'centre.trainingMail');

  return {
    ...mail,
    subject: `[${t('mark')}] ${mail.subject}`,
    text: `${t('note')}\n\n${mail.text}`,
  };
}

function asHtml(centre: Centre, mail: Outgoing): string {
  const { portal, public: app } = centre.urls();
  const homes = [portal, centre.settings.appUrl ?? app ?? portal];

  // A name that someone typed may look like a link, too.
  const isOwnLink = (word: string): boolean =>
    homes.some((home) => word.startsWith(`${home}/`)) ||
    mail.qrCodes.some(({ text }) => text === word && word.startsWith('https://'));

  const asMarkup = (word: string): string =>
    isOwnLink(word) ? `<a href="${escaped(word)}">${escaped(word)}</a>` : escaped(word);

  // A link or a street keeps its own direction in a mail that runs from the right.
  const direction = directionOf(mail.language);
  const asLine = (line: string): string => {
    const markup = line.replace(/\S+/g, asMarkup);

    return direction === 'rtl' ? `<span dir="auto">${markup}</span>` : markup;
  };

  const paragraphs = mail.text
    .trim()
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.split('\n').map(asLine).join('<br>'));

  const pictures = mail.qrCodes.map(
    ({ label }, index) =>
      `<strong>${escaped(label)}</strong><br>` +
      `<img src="cid:${contentIdOf(mail, index)}" alt="${escaped(label)}" width="300">`,
  );

  return [
    `<!doctype html><html lang="${escaped(mail.language)}" dir="${direction}">`,
    `<body dir="${direction}" style="max-width: 36em; font: 16px/1.5 sans-serif; overflow-wrap: anywhere">`,
    ...[...paragraphs, ...pictures].map((content) => `<p>${content}</p>`),
    '</body></html>',
  ].join('\n');
}

function contentIdOf({ id }: Outgoing, index: number): string {
  return `qr-code-${index + 1}.${id}@befund`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
