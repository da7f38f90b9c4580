import { randomUUID } from 'node:crypto';
import type { Verification } from './context.ts';

/**
 * A new token or TAN. With a secret it is the same each time, so a repeat can be answered although
 * only its hash is stored. The secret is stored nowhere: database and keys do not yield it (S5).
 */
export function uuidFor(
  { keyring }: Verification,
  step: 'registration' | 'tan',
  request: string[],
  secret: string | undefined,
): string {
  if (secret === undefined) return randomUUID();

  const bytes = keyring.lookup(`answer/${step}`, JSON.stringify([secret, ...request]));

  // The version and variant bits of a version 4 UUID, which clients insist on.
  bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | 0x40, 6);
  bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8);

  return bytes.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
