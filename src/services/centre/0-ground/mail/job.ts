import { join } from 'node:path';
import { reasonOf, SetupError } from '#platform/base/errors.ts';
import { sweep } from '#platform/database/database.ts';
import type { Counts, Job } from '#platform/jobs/scheduler.ts';
import { before, days, hours } from '#protocol/lib/time.ts';
import type { Centre } from '../context.ts';
import {
  beginAttempt,
  type DueMail,
  dueMails,
  giveUp,
  hasAttemptsLeft,
  markSent,
  markUnavailable,
  type OnGivenUp,
  readMail,
} from './attempts.ts';
import type { Carrier, Failure } from './carrier.ts';
import { folderCarrier, removeFilesUntil } from './folder.ts';
import { composeMessage } from './message.ts';
import { smtpCarrier } from './smtp.ts';

const BATCH = 200;
const FILES_STAY = days(7);

interface Run {
  centre: Centre;
  carrier: Carrier;
  onGivenUp: OnGivenUp | undefined;
  counts: { sent: number; failedAttempts: number };
}

export function mailJobs(
  centre: Centre,
  { dataFolder, onGivenUp }: { dataFolder: string; onGivenUp?: OnGivenUp },
): Job[] {
  const folder = join(dataFolder, 'mail');
  const open = carrierOf(centre, folder);

  return [
    {
      name: 'send-mail',
      hasWork: async () => (await dueMails(centre, 1)).length > 0,
      async run(signal) {
        const counts = { sent: 0, failedAttempts: 0 };
        if ((await dueMails(centre, 1)).length === 0) return counts;

        return sendAll({ centre, carrier: open(), onGivenUp, counts }, signal);
      },
    },
    { name: 'mail-clean-up', every: hours(1), run: (signal) => cleanUp(centre, folder, signal) },
  ];
}

function carrierOf({ settings }: Centre, folder: string): () => Carrier {
  if (settings.smtpUrl) return smtpCarrier(settings.smtpUrl, settings);
  if (!settings.mailFrom) return folderCarrier(folder);

  // The URL is secret, so a command does not remember it. The folder would swallow real mail.
  return () => {
    throw new SetupError('no-smtp', 'Mail is waiting: centre.mailFrom needs centre.smtpUrl.');
  };
}

async function sendAll(run: Run, signal: AbortSignal): Promise<Counts> {
  try {
    while (!signal.aborted) {
      const due = await dueMails(run.centre, BATCH);
      if (due.length === 0) break;

      await sendBatch(run, due, signal);
    }
  } finally {
    run.carrier.close();
  }

  return run.counts;
}

async function sendBatch(run: Run, due: DueMail[], signal: AbortSignal): Promise<void> {
  const { centre, counts, onGivenUp } = run;

  // A server that does not answer would let each of the others time out in turn.
  let outage: Failure | undefined;

  for (const waiting of due) {
    if (signal.aborted) return;

    // Only after a crash during its last attempt.
    if (!hasAttemptsLeft(waiting)) await giveUp(centre, waiting, 'unavailable', onGivenUp);

    const mail = await beginAttempt(centre, waiting);
    if (!mail) continue;

    const failure = outage ?? (await attempt(run, mail));
    if (!failure) continue;

    if (failure.kind === 'closed') outage = failure;
    counts.failedAttempts += 1;

    if (failure.kind === 'refused') await giveUp(centre, mail, 'refused', onGivenUp);
    else if (hasAttemptsLeft(mail)) await markUnavailable(centre, mail);
    else await giveUp(centre, mail, 'unavailable', onGivenUp);
  }
}

async function attempt(run: Run, mail: DueMail): Promise<Failure | undefined> {
  // A mail that cannot be read or drawn must not hold up the others.
  const failure = await send(run, mail).catch(
    (error: unknown): Failure => ({ kind: 'deferred', details: { reason: reasonOf(error) } }),
  );

  if (failure) run.centre.log.warn(failure.details, 'cannot send a mail');
  return failure;
}

async function send({ centre, carrier, counts }: Run, mail: DueMail): Promise<Failure | undefined> {
  const outgoing = await readMail(centre, mail);
  if (!outgoing) return undefined;

  const failure = await carrier.send(await composeMessage(centre, outgoing), outgoing);
  if (failure) return failure;

  await markSent(centre, mail);
  counts.sent += 1;
  return undefined;
}

/** The row of a mail that concerns something goes with that thing. */
async function cleanUp(centre: Centre, folder: string, signal: AbortSignal): Promise<Counts> {
  const now = centre.clock.now();

  const rows = await sweep(centre.db, signal, async (tx, limit) => {
    const done = tx
      .selectFrom('mails')
      .select('id')
      .where('about', 'is', null)
      .where('state', '!=', 'queued')
      .where('created_at', '<=', before(now, days(1)).getTime())
      .limit(limit);

    const deletion = tx.deleteFrom('mails').where('id', 'in', done);
    return Number((await deletion.executeTakeFirst()).numDeletedRows);
  });

  return { rows, files: await removeFilesUntil(folder, before(now, FILES_STAY)) };
}
