import { checkAtDoor, type DoorCheck } from '../certificates/door.ts';
import { readCertificate } from '../certificates/read.ts';
import type { TrustLists } from '../certificates/trust-lists.ts';
import { blockReasonOf } from './blocking.ts';
import type { Policy } from './types.ts';

/** `checkAtDoor`, which also refuses what the policy blocks. */
export async function checkAtDoorUnder(
  policy: Policy | undefined,
  text: string,
  lists: TrustLists,
  options: { at: Date; country?: string },
): Promise<DoorCheck> {
  const check = await checkAtDoor(text, lists, options);
  if (!check.valid || !policy) return check;

  const held = { certificate: readCertificate(text), state: 'valid' } as const;
  return blockReasonOf(policy, held, options) ? { valid: false, reason: 'revoked' } : check;
}
