import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { configureStart } from '#installation/configuration/configuration.ts';
import { createLog } from '#platform/base/log.ts';
import { createScheduler } from '#platform/jobs/scheduler.ts';
import { days, hours, minutes, seconds } from '#protocol/lib/time.ts';
import { mailJobs } from '#services/centre/0-ground/mail/job.ts';
import {
  cancelMails,
  eraseMails,
  mailsAbout,
  queueMail,
} from '#services/centre/0-ground/mail/queue.ts';
import { readCode } from '../../support/browser.ts';
import { insideCentre } from '../../support/inside-centre.ts';
import { mailsIn, startSmtp } from '../../support/mail.ts';
import { startNetwork } from '../../support/network.ts';
import { foundCentre } from '../../support/portal.ts';
import { foundIn, scratchFolder, storedBytes } from '../../support/storage.ts';

const MAIL = { to: 'erika@post.example', subject: 'Ihr Termin', text: 'Guten Tag', about: 'visit' };

/** The queue of a running centre, worked off by a second process that notes what it gives up. */
async function setUp(settings = {}, organisation = {}) {
  const network = await startNetwork({ settings });
  await foundCentre(network, organisation);

  const { clock, storage } = network;
  const logs = [];
  const log = createLog('debug', { write: (line) => logs.push(line) });
  const centre = { ...(await insideCentre(network)), log };
  const { db } = centre;
  const { id } = await db.read.selectFrom('organisations').select('id').executeTakeFirstOrThrow();

  const givenUp = [];
  const onGivenUp = async (_change, about) => void givenUp.push(about);
  const jobs = createScheduler({
    db,
    clock,
    log,
    jobs: mailJobs(centre, { ...storage, onGivenUp }),
  });

  const add = (tx, changes) => queueMail(centre, tx, { ...MAIL, organisationId: id, ...changes });

  return {
    network,
    db,
    logs,
    givenUp,
    add,
    queue: (changes) => db.write(({ tx }) => add(tx, changes)),
    states: async (about = MAIL.about) => (await mailsAbout(db.read, about)).map(asWords),
    async send(after = 0) {
      clock.advance(after);
      expect((await jobs.runAll()).filter((report) => report.error)).toEqual([]);
    },
  };
}

const asWords = ({ state, attempts, fault }) => `${state} ${attempts} ${fault ?? ''}`.trim();

test.each(['starttls', 'implicit'])('mails leave in order, once, over %s TLS', async (tls) => {
  const smtp = await startSmtp({ tls });
  const { network, queue, send, states } = await setUp(smtp.settings);

  for (const subject of ['1', '2', '3']) await queue({ subject });
  await network.drain();
  await send(hours(1));

  expect(smtp.mails.map(({ subject }) => subject)).toEqual(['1', '2', '3']);
  expect(smtp.mails[0]).toMatchObject({
    secure: true,
    recipients: [MAIL.to],
    from: { name: 'Testzentrum Nord', address: 'post@nord.example' },
  });
  expect([smtp.connections, await states()]).toEqual([1, ['sent 1', 'sent 1', 'sent 1']]);
  expect(await mailsIn(network)).toEqual([]);
});

test("users' text stays text in headers and bodies", async () => {
  const smtp = await startSmtp();
  const name = 'Nord", evil@x.example <';
  const { network, queue, send } = await setUp(smtp.settings, { name });
  const link = `${network.endpoints.portal}/result#a&b`;
  const text = `Tag <b>Ayşe</b> https://evil.example/\n.\nRCPT TO:<x@x.example>\n\n${link}`;

  await queue({ subject: 'Für Ayşe\r\nBcc: evil@x.example', text });
  await send();

  const [mail] = smtp.mails;
  expect(mail).toMatchObject({ subject: 'Für Ayşe Bcc: evil@x.example', from: { name } });
  expect([mail.recipients, mail.bcc, mail.text.trim()]).toEqual([[MAIL.to], undefined, text]);
  expect(mail.html).not.toContain('<b>');
  expect(mail.html.match(/href="[^"]*"/g)).toEqual([`href="${link.replace('&', '&#38;')}"`]);
});

test('without a mail server, a mail with its QR code and file lands in the folder for a week', async () => {
  const { network, queue, send } = await setUp();
  const file = { name: 'Termin für Ayşe.pdf', type: 'application/pdf', content: Buffer.of(0, 255) };

  await queue({ attachments: [{ qrCode: 'https://a.example/#ü', label: 'Ihr "Code"' }, file] });
  await send(days(6));

  const [{ html, attachments, raw }] = await mailsIn(network);
  expect(await readCode(attachments[0].content)).toBe('https://a.example/#ü');
  expect(html).toContain(`cid:${attachments[0].contentId.slice(1, -1)}" alt="Ihr &#34;Code&#34;"`);
  expect(attachments[1]).toMatchObject({ filename: file.name, content: file.content });
  expect(raw).not.toMatch(/[^\r]\n/);

  const folder = join(network.storage.dataFolder, 'mail');
  writeFileSync(join(folder, '1-notes.eml'), '');
  await send(days(2));
  expect(readdirSync(folder)).toEqual(['1-notes.eml']);

  await expect(
    queue({ attachments: [{ ...file, content: Buffer.alloc(2 ** 21 + 1) }] }),
  ).rejects.toThrow('larger than 2 MiB');
});

test('a folder that cannot be written loses no mail', async () => {
  const { network, queue, db, logs, send, states } = await setUp();
  const folder = join(network.storage.dataFolder, 'mail');

  writeFileSync(folder, '');
  await queue();
  await network.installation.centre.jobs.runAll();
  expect(await states()).toEqual(['queued 1 unavailable']);

  rmSync(folder);
  await send(seconds(30));
  expect(await mailsIn(network)).toHaveLength(1);
  expect(await db.read.selectFrom('mails').select('sealed').execute()).toEqual([{ sealed: null }]);
  expect(logs.join('')).not.toContain('erika');
});

test('a training mail says so in its subject and its first line', async () => {
  const { network, db, queue, send } = await setUp();
  await db.write(({ tx }) => tx.updateTable('organisations').set({ training: 1 }).execute());

  await queue();
  await queue({ language: 'en' });
  await send();

  expect((await mailsIn(network)).map((mail) => [mail.subject, mail.text.split(':')[0]])).toEqual([
    ['[Schulung] Ihr Termin', 'Schulung'],
    ['[Training] Ihr Termin', 'Training'],
  ]);
});

test('a queued mail is sealed, outlives a restart, and is part of its transaction', async () => {
  const { network, db, add, queue } = await setUp();

  await queue();
  await expect(
    db.write(async ({ tx }) => {
      await add(tx, { subject: 'Never booked' });
      throw new Error('full');
    }),
  ).rejects.toThrow('full');

  const stored = await storedBytes(network.storage, 'centre');
  expect(foundIn(stored, [MAIL.to, MAIL.subject, MAIL.text])).toEqual([]);

  await (await network.restart()).drain();
  expect((await mailsIn(network)).map(({ subject }) => subject)).toEqual([MAIL.subject]);
});

test('a deferred mail is repeated after growing pauses', async () => {
  const smtp = await startSmtp();
  const { queue, send, states, givenUp } = await setUp(smtp.settings);
  smtp.refuseWith = 451;

  await queue();
  for (const pause of [0, seconds(29), seconds(1), minutes(1)]) await send(pause);
  expect(await states()).toEqual(['queued 2 unavailable']);

  smtp.refuseWith = undefined;
  await send(minutes(1));
  expect([await states(), smtp.mails.length, givenUp]).toEqual([['sent 3'], 1, []]);
});

test.each([
  [550, 'failed 1 refused'],
  [451, 'failed 8 unavailable'],
])('a mail that keeps getting %i is given up once', async (status, state) => {
  const smtp = await startSmtp();
  const { queue, send, states, givenUp, logs } = await setUp(smtp.settings);
  smtp.refuseWith = status;

  await queue();
  for (let round = 0; round < 10; round++) await send(hours(2));

  expect([await states(), givenUp]).toEqual([[state], [MAIL.about]]);
  expect(logs.join('')).toContain(`"status":${status}`);
  expect(logs.join('')).not.toContain('erika');
});

test.each([
  ['offers no TLS', { tls: 'none' }, () => ({})],
  ['has an unknown certificate', {}, () => ({ 'centre.smtpCa': undefined })],
  ['refuses the password', {}, (url) => ({ 'centre.smtpUrl': url.replace('word@', 'x@') })],
])('a server that %s gets no mail, and is asked once for all', async (_what, kind, changed) => {
  const smtp = await startSmtp(kind);
  const settings = { ...smtp.settings, ...changed(smtp.settings['centre.smtpUrl']) };
  const { queue, send, states } = await setUp(settings);

  await queue();
  await queue();
  await send();

  expect([smtp.mails, smtp.connections]).toEqual([[], 1]);
  expect(await states()).toEqual(['queued 1 unavailable', 'queued 1 unavailable']);
});

test('a process that lacks the secret URL leaves the mail to one that has it', async () => {
  const smtp = await startSmtp();
  const { network, queue } = await setUp({ ...smtp.settings, 'centre.smtpUrl': undefined });

  await queue();
  await expect(network.drain()).rejects.toThrow('centre.mailFrom needs centre.smtpUrl');
  await (await network.restart(smtp.settings)).drain();

  expect([smtp.mails.length, await mailsIn(network)]).toEqual([1, []]);
});

test("the authority's file is read as Windows saves it, and must hold a certificate", async () => {
  const smtp = await startSmtp();
  const file = smtp.settings['centre.smtpCa'];
  const saved = `\ufeff${readFileSync(file, 'utf8').replaceAll('\n', ' \r\n')}`;

  writeFileSync(file, saved, 'utf16le');
  const { network, queue, send } = await setUp(smtp.settings);
  await queue();
  await send();
  expect(smtp.mails).toHaveLength(1);

  writeFileSync(file, 'nothing');
  await expect(network.restart()).rejects.toThrow('holds no certificate');
});

test('a relay without TLS is used when a setting says so', async () => {
  const smtp = await startSmtp({ tls: 'none' });
  const { queue, send } = await setUp({ ...smtp.settings, 'centre.smtpWithoutTls': true });

  await queue();
  await send();

  expect(smtp.mails.map(({ secure }) => secure)).toEqual([false]);
});

test('mails are cancelled and erased by what they concern, and a damaged one holds up none', async () => {
  const { network, db, queue, send, states } = await setUp();
  for (const about of ['damaged', 'cancelled', 'erased', 'kept', undefined]) await queue({ about });

  await db.write(async ({ tx }) => {
    const sealed = Buffer.alloc(64);
    await tx.updateTable('mails').set({ sealed }).where('about', '=', 'damaged').execute();

    expect(await cancelMails(tx, 'cancelled')).toBe(1);
    await eraseMails(tx, ['erased']);
  });
  await send(days(1));

  expect(await Promise.all(['damaged', 'cancelled', 'erased', 'kept'].map(states))).toEqual([
    ['queued 1 unavailable'],
    ['cancelled 0'],
    [],
    ['sent 1'],
  ]);
  expect(await mailsIn(network)).toHaveLength(2);
  expect(await db.read.selectFrom('mails').select('id').execute()).toHaveLength(3);
});

test.each([
  [{ 'centre.smtpUrl': 'smtp://mail.example' }, 'needs centre.mailFrom'],
  [{ 'centre.smtpUrl': 'https://mail.example' }, 'must look like smtps://'],
  [{ 'centre.smtpUrl': 'smtp://a:100%@mail.example' }, 'percent-encoded'],
  [{ 'centre.mailFrom': 'Nord' }, 'must be an e-mail address'],
])('the settings %j stop the start', (settings, message) => {
  expect(() => configureStart({ data: scratchFolder() }, settings, {})).toThrow(message);
});
