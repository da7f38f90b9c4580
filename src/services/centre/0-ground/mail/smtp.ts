import type { Transporter } from 'nodemailer';
import { z } from 'zod';
import { reasonOf, SetupError } from '#platform/base/errors.ts';
import { readTextFile } from '#platform/base/files.ts';
import { seconds } from '#protocol/lib/time.ts';
import type { MailSettings } from '../mail-settings.ts';
import type { Carrier, Failure } from './carrier.ts';

const PATIENCE = {
  dnsTimeout: seconds(10),
  connectionTimeout: seconds(10),
  greetingTimeout: seconds(15),
  socketTimeout: seconds(30),
};

const smtpError = z.object({
  code: z.string().optional(),
  command: z.string().optional(),
  responseCode: z.number().optional(),
});

/** Reads the settings at once, so that a fault in them stops the start and not the first mail. */
export function smtpCarrier(smtpUrl: string, settings: MailSettings): () => Carrier {
  const { protocol, hostname, port, username, password } = new URL(smtpUrl);
  const secure = protocol === 'smtps:';
  const ca = settings.smtpCa && readAuthority(settings.smtpCa);
  const auth = { user: decodeURIComponent(username), pass: decodeURIComponent(password) };

  async function connect(): Promise<Transporter> {
    const { createTransport } = await import('nodemailer');

    return createTransport({
      ...PATIENCE,
      host: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port || (secure ? 465 : 587)),
      auth: username ? auth : undefined,

      // Without `requireTLS`, whoever strips STARTTLS from the greeting would read every link.
      secure,
      requireTLS: !settings.smtpWithoutTls,
      ignoreTLS: settings.smtpWithoutTls,
      tls: { ca },

      // One connection for all that is due. Repeating is the queue's job.
      pool: true,
      maxConnections: 1,
      maxRequeues: 0,
    });
  }

  return () => {
    let transport: Transporter | undefined;

    return {
      async send(message) {
        transport ??= await connect();
        return transport.sendMail(message).then(() => undefined, asFailure);
      },
      close: () => transport?.close(),
    };
  };
}

function readAuthority(file: string): string {
  const pem = readTextFile(file, 'centre.smtpCa');
  if (pem.includes('-----BEGIN CERTIFICATE-----')) return pem.replace(/[ \t]+$/gm, '');

  throw new SetupError('smtp-ca', `${file} holds no certificate in PEM.`);
}

/** A refused password or sender is the operator's to mend, and must not cost anyone their mail. */
function asFailure(error: unknown): Failure {
  const { code, command, responseCode: status } = smtpError.safeParse(error).data ?? {};
  const details = { code, command, status };

  if (status === undefined) {
    return code === 'EENVELOPE'
      ? { kind: 'refused', details }
      : { kind: 'closed', details: { ...details, reason: reasonOf(error) } };
  }

  if (command !== 'RCPT TO' && command !== 'DATA') return { kind: 'closed', details };
  return { kind: status >= 500 ? 'refused' : 'deferred', details };
}
