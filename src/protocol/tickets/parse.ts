import type * as z from 'zod/mini';
import { TicketError, type TicketFault } from './errors.ts';

/** Names the field at fault and never its value, which may be personal. */
export function parseAs<Value>(
  schema: z.ZodMiniType<Value>,
  value: unknown,
  fault: TicketFault,
  what: string,
): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;

  const field = parsed.error.issues[0]?.path.join('.');
  throw new TicketError(fault, field ? `${what} has no usable ${field}.` : `${what} is malformed.`);
}

export function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
