import type { Counts } from '#platform/jobs/scheduler.ts';
import type { Run } from './context.ts';

const BATCH_KEYS = 4000;

/**
 * Sends the keys that may leave (S10). If an answer is lost, the same keys go again, and the
 * gateway names them as duplicates.
 */
export async function uploadKeys({ border, gateway, settings, signal }: Run): Promise<Counts> {
  const counts = { sent: 0, duplicates: 0 };
  if ((await border.countOutgoing()) < settings.minimumKeys) return counts;

  for (;;) {
    // In the order of their random bytes, nothing shows which keys are one person's (S9).
    const keys = await border.outgoing(BATCH_KEYS);
    keys.sort((a, b) => Buffer.compare(a.keyData, b.keyData));

    signal.throwIfAborted();
    if (keys.length === 0) return counts;

    const { stored, duplicates } = await gateway.upload(keys);
    const done = stored ? keys : duplicates.flatMap((position) => keys[position] ?? []);
    if (done.length === 0) throw new Error('The gateway could not store the keys.');

    await border.markSent(done);
    counts[stored ? 'sent' : 'duplicates'] += done.length;
  }
}
