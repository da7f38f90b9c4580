import type { Job } from '#platform/jobs/scheduler.ts';
import { after, minutes, seconds } from '#protocol/lib/time.ts';
import { isSameOrigin } from '#protocol/tickets/urls.ts';
import { checkIn } from './checks.ts';
import type { Check, Provider, Validation, ValidationTables } from './context.ts';

const TIMEOUT = seconds(10);
const AT_ONCE = 20;

/** After the last, the provider can still ask for the status. */
const PAUSES = [seconds(10), minutes(1), minutes(5)];

type Row = ValidationTables['checks'];

/** The operator listed these origins. Any other would let a provider aim our requests. */
export function mayCallBack({ identityUrl, tokenOrigin }: Provider, url: string): boolean {
  return isSameOrigin(url, identityUrl) || isSameOrigin(url, tokenOrigin ?? identityUrl);
}

export function callbackJob(validation: Validation): Job {
  const due = (limit: number): Promise<Row[]> =>
    validation.db.read
      .selectFrom('checks')
      .selectAll()
      .where('callback_due_at', '<=', validation.clock.now().getTime())
      .orderBy('callback_due_at')
      .limit(limit)
      .execute();

  return {
    name: 'validation-callbacks',
    hasWork: async () => (await due(1)).length > 0,

    async run(signal) {
      const counts = { delivered: 0, failed: 0 };

      for (let rows = await due(AT_ONCE); rows.length > 0; rows = await due(AT_ONCE)) {
        const outcomes = await Promise.all(rows.map((row) => attempt(validation, row)));

        for (const arrived of outcomes) counts[arrived ? 'delivered' : 'failed'] += 1;
        if (signal.aborted) break;
      }

      return counts;
    },
  };
}

async function attempt(validation: Validation, row: Row): Promise<boolean> {
  const arrived = await deliver(validation, checkIn(validation, row));
  const pause = arrived ? undefined : PAUSES[row.callback_attempts];

  await validation.db.write(({ tx }) =>
    tx
      .updateTable('checks')
      .set({
        callback_due_at: pause ? after(validation.clock.now(), pause).getTime() : null,
        callback_attempts: row.callback_attempts + 1,
      })
      .where('lookup', '=', row.lookup)
      // A new check may have taken its place meanwhile.
      .where('sealed', '=', row.sealed)
      .execute(),
  );

  return arrived;
}

async function deliver(
  validation: Validation,
  { kid, callback, verdict }: Check,
): Promise<boolean> {
  const provider = await validation.providerOf(kid);
  if (!provider || !callback || !mayCallBack(provider, callback)) return false;

  try {
    const answer = await fetch(callback, {
      method: 'PUT',
      headers: { 'content-type': 'application/jwt', 'x-version': '1.0' },
      body: verdict,
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT),
    });

    await answer.body?.cancel();
    return answer.ok;
  } catch {
    return false;
  }
}
