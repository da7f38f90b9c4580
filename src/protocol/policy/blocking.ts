import { type Moment, selectAmong } from './conditions.ts';
import type { Held, Policy, Wording } from './types.ts';

/**
 * Why the policy blocks a certificate, if it does. Each is judged alone, so that a door comes to the
 * same verdict as the wallet, and one block says nothing about the person's other certificates.
 */
export function blockReasonOf(policy: Policy, held: Held, moment: Moment): Wording | undefined {
  if (held.state === 'revoked') return undefined;

  const select = selectAmong(policy, [held], moment);
  return policy.blocking?.find(({ when }) => select(when).length > 0)?.text;
}

export function withBlocking<Item extends Held>(policy: Policy, held: Item, moment: Moment): Item {
  return blockReasonOf(policy, held, moment) ? { ...held, state: 'blocked' } : held;
}
