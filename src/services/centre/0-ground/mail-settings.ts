import { z } from 'zod';
import { file, flag, secret } from '#platform/settings/kinds.ts';
import { email } from './fields.ts';

const smtpUrl = z.string().refine(isSmtpUrl, {
  error: 'must look like smtps://user:password@host:465, with special characters percent-encoded',
});

export const mailSettings = {
  smtpUrl: secret(
    smtpUrl,
    'The mail server, as smtps://… or, for STARTTLS, smtp://user:password@host:port. ' +
      'Default: mails are written to the folder "mail" in the data folder.',
  ),
  smtpCa: file('Who vouches for the mail server (PEM). Default: the public authorities.'),
  smtpWithoutTls: flag
    .default(false)
    .describe('Whether an smtp:// server is used without TLS, as a relay on this host may be.'),
  mailFrom: email
    .optional()
    .describe('The address that mails come from. With it, they wait for a mail server.'),
};

export type MailSettings = z.output<z.ZodObject<typeof mailSettings>>;

export function checkMailSettings(
  settings: MailSettings,
  fault: (name: string, message: string) => void,
): void {
  if (settings.smtpUrl && !settings.mailFrom) fault('smtpUrl', 'needs centre.mailFrom');

  if (settings.smtpWithoutTls && settings.smtpUrl?.startsWith('smtps:')) {
    fault('smtpWithoutTls', 'cannot be used with an smtps:// URL');
  }
}

function isSmtpUrl(text: string): boolean {
  try {
    const { protocol, hostname, username, password, pathname, search, hash } = new URL(text);
    decodeURIComponent(username + password);

    return /^smtps?:$/.test(protocol) && hostname !== '' && /^\/?$/.test(pathname + search + hash);
  } catch {
    return false;
  }
}
