import { fromBase64 } from '#protocol/lib/base64.ts';
import { ClientError } from '../wire/errors.ts';

export function bytesField(fields: Record<string, unknown>, name: string): Uint8Array {
  const value = fields[name];
  const bytes = typeof value === 'string' && fromBase64(value);
  if (!bytes) throw new ClientError('bad-answer', `The answer has no ${name} in Base64.`);

  return bytes;
}
