import type { Outcome } from '#protocol/results/codes.ts';
import type { DeliveryRow } from './queue.ts';

/** What the result server says of a code. Only one with receipts counts uploads and fetches. */
export interface Seen {
  /** Missing if it holds nothing. */
  outcome: Outcome | undefined;
  uploads?: number;
  isFetched?: boolean;
}

/** A result that was queued under the code. */
export type Sent = Pick<DeliveryRow, 'state' | 'in_doubt'> & { outcome: Outcome };

export type Verdict =
  /** The server holds the standing result, though the centre had not heard so. */
  | 'arrived'
  /** It holds what the centre knows that it sent. */
  | 'agrees'
  /** It holds nothing, so sending harms nobody. */
  | 'empty'
  | 'differs';

/** `sent` is in order, and ends with the standing result if there is one. */
export function verdictOn(seen: Seen, sent: Sent[], mostUploads: number | null): Verdict {
  const standing = sent.at(-1);
  const lastKnown = sent.findLastIndex(({ state }) => state === 'delivered');
  const known = sent[lastKnown];

  // Without receipts, a withdrawal may read like nothing at all.
  const outcome = seen.outcome ?? (known && seen.uploads === undefined ? 'pending' : undefined);
  if (!outcome) return 'empty';

  if (outcome === standing?.outcome) {
    // A result that only restates the last cannot be told from it, and is sent to be sure.
    return outcome === known?.outcome ? 'agrees' : 'arrived';
  }

  // The same outcome as before can have come back after a correction that a backup lacks.
  const isAhead = mostUploads !== null && (seen.uploads ?? 0) > mostUploads;
  const possible = [known, ...sent.slice(lastKnown + 1).filter(({ in_doubt }) => in_doubt)];

  if (possible.some((one) => one?.outcome === outcome)) return isAhead ? 'differs' : 'agrees';
  return seen.outcome ? 'differs' : 'empty';
}
