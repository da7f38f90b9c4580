import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';
import { openAuthority } from '#platform/tls/authority.ts';
import { scratchFolder } from './storage.ts';

const ACCOUNT = { username: 'post@nord.example', password: 'p/ä:ss @word' };

/** What a network without a mail server has written to its folder, the oldest first. */
export function mailsIn({ storage }) {
  const folder = join(storage.dataFolder, 'mail');
  const names = existsSync(folder) ? readdirSync(folder) : [];

  return Promise.all(
    names
      .filter((name) => name.endsWith('.eml'))
      .sort()
      .map((name) => parse(readFileSync(join(folder, name)))),
  );
}

/**
 * A real mail server with a certificate and a password. Start the network with its `settings`.
 * While `refuseWith` is a status such as 451 or 550, every recipient gets that.
 */
export async function startSmtp({ tls = 'starttls' } = {}) {
  const authority = await openAuthority(scratchFolder());
  const smtp = { mails: [], connections: 0, refuseWith: undefined };

  const server = new SMTPServer({
    ...(await authority.issueServer(['127.0.0.1'])),
    secure: tls === 'implicit',
    disabledCommands: tls === 'none' ? ['STARTTLS'] : [],
    allowInsecureAuth: tls === 'none',
    disableReverseLookup: true,
    closeTimeout: 100,

    onConnect(_session, done) {
      smtp.connections += 1;
      done();
    },

    onAuth({ username, password }, _session, done) {
      const isKnown = username === ACCOUNT.username && password === ACCOUNT.password;

      done(isKnown ? null : new Error('Wrong password'), { user: username });
    },

    onRcptTo({ address }, _session, done) {
      const refusal = Object.assign(new Error(`No mail for ${address}`), {
        responseCode: smtp.refuseWith,
      });

      done(smtp.refuseWith ? refusal : null);
    },

    async onData(stream, { envelope, secure }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);

      smtp.mails.push({ ...(await parse(await buffer(stream))), recipients, secure });
      done();
    },
  });

  // A client that distrusts the certificate hangs up, which the server reports as an error.
  server.on('error', () => {});
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));

  const scheme = tls === 'implicit' ? 'smtps' : 'smtp';
  const account = Object.values(ACCOUNT).map(encodeURIComponent).join(':');

  return Object.assign(smtp, {
    settings: {
      'centre.smtpUrl': `${scheme}://${account}@127.0.0.1:${server.server.address().port}`,
      'centre.smtpCa': authority.certFile,
      'centre.mailFrom': ACCOUNT.username,
    },
  });
}

async function parse(raw) {
  const mail = await PostalMime.parse(raw);

  return {
    ...mail,
    raw: raw.toString(),
    to: mail.to[0].address,
    links: mail.text.match(/https?:\/\/\S+/g) ?? [],
    attachments: mail.attachments.map((part) => ({ ...part, content: Buffer.from(part.content) })),
  };
}
